package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on a page that a command wrote. It leaves screenshots under target. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Needs.program("chromium").toFile())
            .addArguments(
                "--headless=new",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--window-size=1280,900");
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .build(),
            options);
  }

  void open(Path folder, String... command) throws IOException {
    open(folder, 0, command);
  }

  void open(Path folder, int exit, String... command) throws IOException {
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of(command), Stream.of("--format", "html"))
                .toArray(String[]::new));
    assertEquals(exit, run.exit(), run::err);
    driver.get(Files.writeString(folder.resolve("page.html"), run.out()).toUri().toString());
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).toList();
  }

  String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the focus is on the first match. */
  void tabTo(String selector) {
    WebElement wanted = all(selector).get(0);
    for (int presses = 0; !driver.switchTo().activeElement().equals(wanted); presses++) {
      assertTrue(presses < 100, selector + " cannot be reached by keyboard");
      press(Keys.TAB);
    }
  }

  /** Also checks that the page has logged no error. */
  void screenshot(String name) throws IOException {
    assertEquals(List.of(), driver.manage().logs().get(LogType.BROWSER).getAll());
    Path folder = Files.createDirectories(Needs.root().resolve("target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
