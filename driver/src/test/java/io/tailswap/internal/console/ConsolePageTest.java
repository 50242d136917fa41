package io.tailswap.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.cli.Browser;
import io.tailswap.internal.cli.ConsoleClient;
import io.tailswap.internal.cli.ServedDay;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A controller's morning, in Chromium. */
class ConsolePageTest {
    private static final String SPARE = "#gantt [data-aircraft='" + ServedDay.MARKUP + "']";

    @Test
    void aMorningRaisesNoErrorAndAsksNothingOfTheOutside(@TempDir Path temp) throws Exception {
        try (Browser browser = new Browser();
                ServedDay served = new ServedDay(temp)) {
            browser.open(URI.create(served.address()));
            browser.await("#status", "keeps every rule");

            groundAndReplan(browser);
            dragLockAndAdopt(browser, served.client());
            takeAMessageReplanAndUndo(browser, served.client());
            moveByKeys(browser);
            browser.find("#kind-close").click();
            browser.type("BHX", Keys.TAB, "11:30", Keys.TAB, "12:30", Keys.ENTER);
            browser.await("#gantt .row.airport", "BHX");

            assertThat(browser.texts("#gantt .row-name span")).contains(ServedDay.MARKUP);
            assertThat(browser.texts("img, main b")).isEmpty();
            assertThat(browser.complaints()).isEmpty();
            assertThat(browser.requests())
                    .hasSizeGreaterThan(10)
                    .allMatch(address -> address.matches(
                            "(blob:)?http://127.0.0.1:" + served.client().port() + "/.*|data:.*"));
        }
    }

    private static void groundAndReplan(Browser browser) throws InterruptedException {
        browser.find("#kind-ground").click();
        browser.type("A1", Keys.TAB, Keys.TAB, "10:00", Keys.ENTER);
        browser.await("#events", "A1 is grounded from 05:00, and ready at 10:00");
        assertThat(browser.texts("#risks button")).containsExactly("TS1", "TS2");

        browser.find("#replan").click();
        browser.await("#status", "Recommended");
        assertThat(browser.texts(SPARE + " [data-flight=TS1]")).hasSize(1);

        browser.find("[data-key='compare in-force']").click();
        browser.await("#comparison section + section h2", "The plan in force");
    }

    private static void dragLockAndAdopt(Browser browser, ConsoleClient client) throws InterruptedException {
        browser.drag("#gantt [data-flight=TS3]", "#gantt [data-aircraft=A1]", 0);
        browser.await("#price li", "readiness");
        browser.drag("#gantt [data-flight=TS7]", "#gantt [data-aircraft=A1]", 30);
        browser.await("#price", "It changes 2 flights.It breaks no further rule.");
        String delay = browser.find("#move-delay").getDomProperty("value");
        assertThat(Integer.parseInt(delay)).isPositive();
        assertThat(client.version()).isEqualTo(1);

        browser.find("#lock").click();
        browser.await("#events", "TS7 is locked to A1, at +" + delay);
        browser.await("#status", "Recommended");
        browser.find("#adopt").click();
        browser.await("#events", "is adopted");
        assertThat(browser.texts("#gantt [data-aircraft=A1] :is([data-flight=TS7], [data-flight=TS8])"))
                .hasSize(2);
        assertThat(client.get("/api/plans/adopted/changes.csv").text())
                .contains("move from A2 to A1", "(+" + delay + ")");
        assertThat(client.get("/api/plans/adopted/report.html").text())
                .contains("TS7")
                .doesNotContain(ServedDay.MARKUP);
    }

    private static void takeAMessageReplanAndUndo(Browser browser, ConsoleClient client) throws InterruptedException {
        browser.find("#kind-messages").click();
        browser.type("MVT\n<b>ZZ9/04.A2.BHX\nAD0800\nMVT\nTS3/04.A2.BHX\nAD0840/0850 EA0945 DUB", Keys.TAB, Keys.ENTER);
        browser.await("#warnings", "<B>ZZ9");
        assertThat(browser.find("#now").getDomProperty("value")).isEqualTo("08:40");
        assertThat(browser.texts("#risks button")).contains("TS4");
        String before = client.get("/api/day").json().get("inForce").toString();

        browser.find("#replan").click();
        browser.await("#status", "Recommended");
        browser.await("#comparison li", "TS4");
        browser.find("#adopt").click();
        browser.await("#status", "keeps every rule");
        browser.find("#events button").click();
        browser.await("#status", "breaks");
        assertThat(client.get("/api/day").json().get("inForce")).hasToString(before);
    }

    private static void moveByKeys(Browser browser) throws InterruptedException {
        browser.find("#risks button").sendKeys(Keys.ENTER);
        browser.type(Keys.ENTER, Keys.TAB, "90");
        browser.await("#move-title", "TS4");
        browser.await("#price", "more as planned");
        browser.type(Keys.ESCAPE);
        assertThat(browser.find("#move").isDisplayed()).isFalse();
        browser.find("#gantt-find").sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE, Keys.BACK_SPACE);
    }
}
