package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class AnomalyPageTest {
  @TempDir Path folder;

  @Test
  void theTreeShowsAnomaliesAndTheirReasons() throws IOException {
    try (Browser browser = new Browser()) {
      smallModel(browser);
      largeModel(browser);
      Path plain =
          Files.writeString(folder.resolve("m.why"), "bool '</script>'\nrule not '</script>'");
      browser.open(folder, "anomalies", plain.toString());
      assertEquals(List.of("impossible </script>"), browser.texts("#roots li"));
      assertEquals(List.of(), browser.all(".tree"));
      browser.screenshot("anomalies-no-tree");
    }
  }

  private void smallModel(Browser browser) throws IOException {
    browser.open(folder, "anomalies", Invocation.example("espresso.uvl"));
    assertEquals(List.of("false-optional", "dead", "dead, derived"), browser.texts(".tree .tag"));
    assertEquals(List.of("Pump"), browser.texts(".tree .used .name"));
    assertEquals(List.of("Grinder => Display line 30"), browser.texts("#removable li"));
    browser.tabTo(".tree");
    browser.press(Keys.ARROW_DOWN);
    assertEquals("dead, derived Gauge", browser.text("#detail h2"));
    assertEquals(3, browser.all("#detail li").size());
    browser.screenshot("anomalies");
    browser.press(Keys.ARROW_UP, Keys.ARROW_LEFT);
    assertFalse(browser.texts(".tree .name").contains("Gauge"));
    browser.all("#ranking a").get(0).click();
    assertEquals("IN 2 REASONS", browser.text("#detail h3").toUpperCase(Locale.ROOT));
  }

  private void largeModel(Browser browser) throws IOException {
    StringBuilder model = new StringBuilder("features\n Root\n  optional\n");
    for (int i = 0; i < 18_000; i++) {
      model.append("   F").append(i).append('\n');
    }
    model.append("constraints\n !F17999\n F9000 => F17999\n");
    browser.open(
        folder, "anomalies", Files.writeString(folder.resolve("large.uvl"), model).toString());
    assertEquals(List.of("Root", "F9000", "F17999"), browser.texts(".tree .name"));
    browser.all(".bar input[type=checkbox]").get(0).click();
    browser.all("#derived a").get(0).click();
    assertEquals("F9000", browser.text("[aria-selected=true] .name"));
    assertTrue(browser.all("*").size() < 500, "only the rows in view are drawn");
    browser.screenshot("anomalies-large");
    browser.all("input[type=search]").get(0).sendKeys("F12345");
    assertEquals(List.of("Root", "F12345"), browser.texts(".tree .name"));
  }
}
