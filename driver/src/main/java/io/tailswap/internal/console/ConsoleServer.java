package io.tailswap.internal.console;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.recovery.report.ChartData;
import io.tailswap.internal.recovery.run.BrokenRulesException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Serves a {@link Console}'s page and its JSON API on the loopback address. */
public final class ConsoleServer implements AutoCloseable {
    private static final int THREADS = 8;

    /** A request beyond these loses its connection. */
    private static final int MOST_WAITING = 64;

    private static final String JSON = "application/json";
    private static final String HTML = "text/html; charset=utf-8";
    private static final Pattern PLAN = Pattern.compile("/api/plans/([^/]+)(?:/([^/]+))?");

    private static final Page PAGE = new Page(
            "/io/tailswap/internal/console",
            Stream.concat(
                            ChartData.SCRIPTS.stream(),
                            Stream.of("api.js", "chart.js", "move.js", "plans.js", "events.js", "main.js"))
                    .toList());

    private final Console console;
    private final Safeguards safeguards = new Safeguards();
    private final String page = PAGE.servedHtml(Map.of(), ChartData.STYLE);
    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));
    private final HttpServer server;

    private record Reply(int status, String type, String text) {
        static Reply json(Object value) {
            return new Reply(HttpURLConnection.HTTP_OK, JSON, ConsoleJson.write(value));
        }

        static Reply error(int status, String message) {
            return new Reply(status, JSON, ConsoleJson.write(Map.of("error", message)));
        }
    }

    /** @param port 0 for any free one */
    public ConsoleServer(Console console, int port) throws IOException {
        this.console = console;
        // The JDK's server takes these settings in no other way. Without the first, each reply waits 40 ms for an
        // acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        server = HttpServer.create(
                new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), MOST_WAITING);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** Of the page, with the token at its end. */
    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/?token=" + safeguards.token();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = replyTo(exchange);
            byte[] bytes = reply.text().getBytes(StandardCharsets.UTF_8);
            boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
            Safeguards.addHeaders(
                    exchange.getResponseHeaders(),
                    exchange.getRequestURI().getRawPath().equals("/"));
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            exchange.sendResponseHeaders(reply.status(), hasBody ? bytes.length : -1);
            if (hasBody) {
                exchange.getResponseBody().write(bytes);
            }
        }
    }

    private Reply replyTo(HttpExchange exchange) {
        try {
            Safeguards.requireOwnOrigin(exchange.getRequestHeaders());
            String path = exchange.getRequestURI().getRawPath();
            if (!path.startsWith("/api/")) {
                return path.equals("/") && exchange.getRequestMethod().equals("GET")
                        ? new Reply(HttpURLConnection.HTTP_OK, HTML, page)
                        : notFound();
            }
            safeguards.requireToken(exchange.getRequestHeaders());
            return switch (exchange.getRequestMethod()) {
                case "GET" -> get(path);
                case "POST" -> post(path, exchange);
                default -> Reply.error(HttpURLConnection.HTTP_BAD_METHOD, "Use GET to read, and POST to change.");
            };
        } catch (RefusedException refusal) {
            return Reply.error(refusal.status(), String.valueOf(refusal.getMessage()));
        } catch (InputException | BrokenRulesException wrong) {
            return Reply.error(HttpURLConnection.HTTP_BAD_REQUEST, String.valueOf(wrong.getMessage()));
        } catch (IOException | RuntimeException failure) {
            return Reply.error(
                    HttpURLConnection.HTTP_INTERNAL_ERROR,
                    "Nothing has changed, since this failed: "
                            + failure.toString().lines().findFirst().orElse(""));
        }
    }

    private Reply get(String path) {
        Matcher plan = PLAN.matcher(path);
        if (plan.matches()) {
            String id = URLDecoder.decode(plan.group(1), StandardCharsets.UTF_8);
            String file = plan.group(2);
            return file == null
                    ? Reply.json(console.planSheet(id))
                    : new Reply(
                            HttpURLConnection.HTTP_OK,
                            file.endsWith(".csv") ? "text/csv; charset=utf-8" : HTML,
                            console.file(file, id));
        }
        return switch (path) {
            case "/api/state" -> Reply.json(console.state());
            case "/api/day" -> Reply.json(console.daySheet());
            default -> notFound();
        };
    }

    private Reply post(String path, HttpExchange exchange) throws IOException {
        byte[] body = Safeguards.bodyOf(exchange);
        return switch (path) {
            case "/api/events" -> Reply.json(console.record(new RequestBody(body)));
            case "/api/search" -> Reply.json(console.startSearch(new RequestBody(body)));
            case "/api/stop" -> Reply.json(console.stopSearch());
            case "/api/price" -> Reply.json(console.price(new RequestBody(body)));
            default -> notFound();
        };
    }

    private static Reply notFound() {
        return Reply.error(
                HttpURLConnection.HTTP_NOT_FOUND,
                "There is nothing here for that method. See docs/console.md for the routes.");
    }
}
