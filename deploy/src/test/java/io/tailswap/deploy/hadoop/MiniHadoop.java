package io.tailswap.deploy.hadoop;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** Hadoop's mini cluster on loopback: HDFS with one data node, and YARN with one node manager. */
final class MiniHadoop implements AutoCloseable {
    private static final Map<String, String> SETTINGS = Map.of(
            "yarn.resourcemanager.hostname", "localhost",
            "yarn.nodemanager.hostname", "localhost",
            "yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192",
            "yarn.scheduler.capacity.root.queues", "default",
            "yarn.scheduler.capacity.root.default.capacity", "100",
            "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
            // A developer's disk may be fuller than a node's is allowed to be.
            "yarn.nodemanager.disk-health-checker.enable", "false");

    private final Path folder;
    private final MiniDFSCluster hdfs;
    private final MiniYARNCluster yarn = new MiniYARNCluster("yarn", 1, 1, 1);

    MiniHadoop(Path folder) throws IOException {
        this.folder = folder;
        Configuration configuration = new YarnConfiguration();
        SETTINGS.forEach(configuration::set);
        hdfs = new MiniDFSCluster.Builder(configuration, folder.resolve("hdfs").toFile()).build();
        yarn.init(configuration);
        yarn.start();
        writeClientConfiguration();
    }

    /** What a client needs in {@code HADOOP_CONF_DIR}. */
    Path configurationFolder() {
        return folder.resolve("conf");
    }

    RemoteFiles files() throws IOException {
        return new RemoteFiles(hdfs.getFileSystem());
    }

    /** The running drivers of cluster mode. The node manager starts them from this process. */
    List<ProcessHandle> drivers() {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.info()
                        .arguments()
                        .filter(words -> List.of(words).contains("org.apache.spark.deploy.yarn.ApplicationMaster"))
                        .isPresent())
                .toList();
    }

    /** All that the driver of one attempt at the latest application printed. */
    String driverLog(int attempt) throws IOException {
        String application = Collections.max(
                        yarn.getResourceManager().getRMContext().getRMApps().keySet())
                .toString();
        String container = "%s_%02d_000001".formatted(application.replace("application", "container"), attempt);
        StringBuilder printed = new StringBuilder();
        for (String logs : yarn.getNodeManager(0).getConfig().getTrimmedStrings(YarnConfiguration.NM_LOG_DIRS)) {
            for (String stream : List.of("stdout", "stderr")) {
                printed.append(Files.readString(Path.of(logs, application, container, stream)));
            }
        }
        return printed.toString();
    }

    @Override
    public void close() {
        try {
            yarn.stop();
        } finally {
            hdfs.shutdown();
        }
    }

    private void writeClientConfiguration() throws IOException {
        Configuration client = new Configuration(yarn.getConfig());
        // The mini cluster names a class here that only it has.
        client.unset("net.topology.node.switch.mapping.impl");
        Files.createDirectory(configurationFolder());
        for (String name : List.of("core-site.xml", "yarn-site.xml")) {
            try (OutputStream file = Files.newOutputStream(configurationFolder().resolve(name))) {
                client.writeXml(file);
            }
        }
    }
}
