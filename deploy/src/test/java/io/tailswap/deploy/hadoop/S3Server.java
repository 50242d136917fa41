package io.tailswap.deploy.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.deploy.Child;
import io.tailswap.deploy.LocalCluster;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.s3a.S3AFileSystem;

/** S3Proxy on a free port of loopback, with its objects in memory. It checks the signature of each request. */
final class S3Server implements AutoCloseable {
    static final String BUCKET = "s3a://studies";

    private static final String ACCESS_KEY = "test-access-key";
    private static final String SECRET_KEY = "test-secret-key";
    private static final Pattern LISTENING = Pattern.compile("Started .*\\{(127\\.0\\.0\\.1:\\d+)}");
    private static final int POLL_MILLISECONDS = 100;

    private final Child server;
    private final Map<String, String> settings;

    S3Server(Path folder) throws IOException, InterruptedException {
        assertThat(System.getenv("AWS_EC2_METADATA_DISABLED"))
                .as("AWS_EC2_METADATA_DISABLED, which the Maven profile sets")
                .isEqualTo("true");
        Path properties =
                Files.writeString(folder.resolve("s3proxy.properties"), """
                s3proxy.endpoint=http://127.0.0.1:0
                s3proxy.authorization=aws-v2-or-v4
                s3proxy.identity=%s
                s3proxy.credential=%s
                jclouds.provider=transient
                jclouds.identity=unused
                jclouds.credential=unused
                """.formatted(ACCESS_KEY, SECRET_KEY));
        server = Child.start(
                new ProcessBuilder(
                        Child.JAVA,
                        "-Xmx256m",
                        "-jar",
                        LocalCluster.CHECKOUT + "/deploy/target/s3proxy.jar",
                        "--properties",
                        properties.toString()),
                folder);
        settings = Map.of(
                "fs.s3a.endpoint", "http://" + awaitAddress(),
                "fs.s3a.endpoint.region", "us-east-1",
                "fs.s3a.cross.region.access.enabled", "false",
                "fs.s3a.path.style.access", "true",
                "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                "fs.s3a.access.key", ACCESS_KEY,
                "fs.s3a.secret.key", SECRET_KEY);
    }

    /** The options that make spark-submit use this server, and no other. */
    List<String> options() {
        return settings.entrySet().stream()
                .map(setting -> "--conf=spark.hadoop." + setting.getKey() + "=" + setting.getValue())
                .toList();
    }

    RemoteFiles createBucket() throws IOException {
        Configuration configuration = new Configuration();
        settings.forEach(configuration::set);
        S3AFileSystem files = (S3AFileSystem) FileSystem.get(URI.create(BUCKET), configuration);
        files.getS3AInternals()
                .getAmazonS3Client("to create the bucket")
                .createBucket(request -> request.bucket(files.getUri().getHost()));
        return new RemoteFiles(files);
    }

    @Override
    public void close() {
        server.process().destroyForcibly().onExit().join();
    }

    private String awaitAddress() throws IOException, InterruptedException {
        while (server.process().isAlive()) {
            Matcher listening = LISTENING.matcher(Files.readString(server.log()));
            if (listening.find()) {
                return listening.group(1);
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        throw new IOException("The S3 server did not start: " + Files.readString(server.log()));
    }
}
