package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.base.Threshold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class CutSetPageTest {
  @TempDir Path folder;

  @Test
  void theTreeIsShadedAndMarksAChosenCutSet() throws IOException {
    try (Browser browser = new Browser()) {
      smallTree(browser);
      largeTree(browser);
      partOfAFamily(browser);
    }
  }

  private static List<String> names(Browser browser, String selector) {
    return browser.all(selector).stream().map(box -> box.getDomAttribute("data-name")).toList();
  }

  private static double shade(Browser browser, String name) {
    return Double.parseDouble(
        browser.all("[data-name='" + name + "'] .shade").get(0).getDomAttribute("fill-opacity"));
  }

  private void smallTree(Browser browser) throws IOException {
    browser.open(folder, "cutsets", Invocation.example("cooling.xml"), "--mission-time", "24");
    assertTrue(shade(browser, "Grid") > shade(browser, "Leak"));
    browser.tabTo("[data-set='1']");
    browser.press(Keys.ENTER);
    assertEquals(List.of("Grid", "Diesel"), names(browser, ".basic.occurs"));
    assertTrue(names(browser, ".gate.occurs").containsAll(List.of("NoCooling", "LineA", "LineB")));
    browser.screenshot("cut-sets");
    browser.all("option").get(1).click();
    assertTrue(shade(browser, "Grid") < shade(browser, "Leak"), "by Birnbaum's measure");
    browser.all("[data-name=NoSignal] .name").get(0).click();
    assertEquals(3, browser.all("[data-name^=Sensor]").size());
  }

  private void partOfAFamily(Browser browser) throws IOException {
    browser.open(folder, "cutsets", Invocation.example("cooling.xml"), "--max-order", "1");
    assertTrue(browser.text("aside").contains("up to order 1"));

    // No order of the variables gives a dense random graph a small diagram.
    StringBuilder tree = new StringBuilder("toplevel top; top or");
    StringBuilder rest = new StringBuilder();
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      tree.append(" g").append(i);
      rest.append("g%d and a%d b%d;\n".formatted(i, i % 100, random.nextInt(100)));
    }
    for (int i = 0; i < 100; i++) {
      rest.append("a%1$d prob=%2$de-3; b%1$d prob=%2$de-3;\n".formatted(i, i + 1));
    }
    Path file = Files.writeString(folder.resolve("dense.dft"), tree + ";\n" + rest);
    Threshold.DIAGRAM_STEPS.set(Threshold.DIAGRAM_STEPS.min);
    try {
      browser.open(folder, 3, "cutsets", file.toString(), "--max", "2");
    } finally {
      Threshold.DIAGRAM_STEPS.set(Threshold.DIAGRAM_STEPS.standard);
    }
    assertEquals("order 2: at least 2", browser.text("aside .chips li"));
    assertEquals("Listed cut sets", browser.texts("#importance th").get(1));
  }

  private void largeTree(Browser browser) throws IOException {
    StringBuilder tree = new StringBuilder("toplevel top; \"</script>\" prob=0.5; top or");
    StringBuilder gates = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      tree.append(" g").append(i);
      gates.append("g%1$d and e%1$d \"</script>\"; e%1$d prob=%2$de-8;\n".formatted(i, i + 1));
    }
    Path file = Files.writeString(folder.resolve("large.dft"), tree + ";\n" + gates);
    browser.open(folder, "cutsets", file.toString(), "--all");
    assertTrue(browser.all("#drawing .event").size() < 50, "only what matters is open");
    browser.all(".cut-set").get(7).click();
    assertEquals(List.of("e1992", "</script>"), names(browser, ".basic.occurs"));
    browser.all("input[type=search]").get(0).sendKeys("e1234");
    browser.all("#importance td button").get(0).click();
    assertEquals(List.of("e1234"), names(browser, ".found"));
    assertEquals(1, browser.all(".cut-set").size());
    browser.screenshot("cut-sets-large");
  }
}
