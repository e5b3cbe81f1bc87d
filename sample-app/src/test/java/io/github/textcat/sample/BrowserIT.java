package io.github.textcat.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Finds Chromium and its driver on the PATH, or in the system properties {@code chromium} and {@code chromedriver}. */
class BrowserIT {

    private static final String WORDING = "src/main/resources/textcat/wording.txt";

    @Test
    void theOpenPageFollowsEditsAndShowsARejectedOneUntilItIsFixed(@TempDir Path dir) throws Exception {
        ChromeDriver browser = browser();
        try (RunningSample sample = RunningSample.fromCopy(dir)) {
            browser.get(sample.url() + "?lang=en");
            browser.findElement(By.name("name")).sendKeys(" typed");

            sample.edit(WORDING, "Hello", "Howdy");
            await().ignoreExceptions()
                    .untilAsserted(
                            () -> assertThat(text(browser, "#plain .result")).contains("Howdy Ada,"));

            sample.edit(WORDING, "Howdy {customer.name}", "Hi {customer.nmae}");
            await().ignoreExceptions()
                    .untilAsserted(() -> assertThat(text(browser, "#rejection"))
                            .contains("Emails.shipped", "wording.txt:5", "did you mean name?"));
            assertThat(text(browser, "#html .result")).contains("Howdy Ada,");

            sample.edit(WORDING, "nmae", "name");
            await().until(() -> browser.findElements(By.id("rejection")).isEmpty());
            assertThat(text(browser, "#html .result")).contains("Hi Ada,");
            assertThat(browser.findElement(By.name("name")).getDomProperty("value"))
                    .isEqualTo("Ada typed");

            browser.findElement(By.cssSelector("option[value=de]")).click();
            await().ignoreExceptions()
                    .untilAsserted(
                            () -> assertThat(text(browser, "#plain .result")).contains("Hallo Ada typed,"));
        } finally {
            browser.quit();
        }
    }

    private static String text(ChromeDriver browser, String selector) {
        return browser.findElement(By.cssSelector(selector)).getText();
    }

    private static ChromeDriver browser() {
        Optional<File> chromium = find("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = find("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            String message =
                    "The browser test needs chromium and chromedriver on the PATH, or -Dchromium= and -Dchromedriver=.";
            assertThat(System.getenv("CI")).as(message).isNull();
            System.err.println("Skipped. " + message);
            assumeTrue(false, message);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        // Chromium won't start as root with its sandbox on.
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> find(String... names) {
        String setting = System.getProperty(names[0]);
        Stream<File> candidates = setting != null
                ? Stream.of(new File(setting))
                : Stream.of(names)
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> new File(folder, name)));
        return candidates.filter(File::canExecute).findFirst();
    }
}
