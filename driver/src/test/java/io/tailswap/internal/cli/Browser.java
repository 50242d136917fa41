package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, as found on the PATH. Nothing is downloaded. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    /** Skips the calling test where there is no browser. */
    public Browser() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,900");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start its sandbox as root.
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    /** Opens a page, and forgets what was requested before it. */
    public void open(Path page) {
        open(page.toUri());
    }

    /** The same for a page that is served. */
    public void open(URI page) {
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.get(page.toString());
    }

    /** Undoes {@link #assertFitsPhone}, for the pages that are opened next. */
    public void useDesktop() {
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
    }

    /** Reopens the page on a touch screen, where it must not scroll sideways or shrink the text of its charts. */
    public void assertFitsPhone(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
        driver.navigate().refresh();
        assertThat(number("return document.documentElement.scrollWidth"))
                .as("the page's width")
                .isEqualTo(width);
        assertThat(number("""
                        const shown = [...document.querySelectorAll('svg text')].filter(text => text.getBBox().width > 0);
                        return Math.min(99, ...shown.map(text => text.getScreenCTM().a * parseFloat(getComputedStyle(text).fontSize)));
                        """)).as("the smallest text in a chart, in pixels").isGreaterThan(10);
    }

    public void hover(String selector) {
        WebElement target = find(selector);
        driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", target);
        new Actions(driver, Duration.ZERO).moveToElement(target).perform();
    }

    /** Touches the middle of the first match, and lifts the finger. */
    public void tap(String selector) {
        Object point = driver.executeScript("""
                arguments[0].scrollIntoView({ block: 'center', inline: 'center' });
                const box = arguments[0].getBoundingClientRect();
                return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
                """, find(selector));
        driver.executeCdpCommand(
                "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(point)));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** The text of every match, whether or not it is scrolled into view. */
    public List<String> texts(String selector) {
        Object texts = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** The console's warnings and errors since the last call. */
    public List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses requested since the last call. */
    public List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = json.readTree(entry.getMessage()).path("message");
            if (message.path("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(message.at("/params/request/url").asText());
            }
        }
        return addresses;
    }

    @Override
    public void close() {
        driver.quit();
    }

    private double number(String script) {
        return ((Number) driver.executeScript(script)).doubleValue();
    }

    private static File onPath(String program) {
        Optional<File> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(found.isPresent(), program + " is not on the PATH, so the page is not tested in a browser");
        return found.orElseThrow();
    }

    /** Types into whatever has the focus. */
    public void type(CharSequence... keys) {
        new Actions(driver, Duration.ZERO).sendKeys(keys).perform();
    }

    /** Drags one element to the height of another, and some pixels to the right. */
    public void drag(String selector, String row, int pixels) {
        driver.executeScript("scrollTo(0, 0)");
        int down = (int) number(
                "const middle = (name) => { const box = document.querySelector(name).getBoundingClientRect(); return box.y + box.height / 2; }; return middle(`"
                        + row + "`) - middle(`" + selector + "`)");
        new Actions(driver, Duration.ZERO)
                .clickAndHold(find(selector))
                .moveByOffset(pixels, down)
                .release()
                .perform();
    }

    /** Waits until some match has a text. */
    public void await(String selector, String text) throws InterruptedException {
        for (int tries = 0; tries < 800 && texts(selector).stream().noneMatch(found -> found.contains(text)); tries++) {
            Thread.sleep(25);
        }
        assertThat(texts(selector))
                .as("with the error %s", texts("[role=alert]"))
                .anyMatch(found -> found.contains(text));
    }
}
