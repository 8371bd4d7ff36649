package dev.wherefore.faulttree;

import static dev.wherefore.faulttree.Models.basic;
import static dev.wherefore.faulttree.Models.gate;
import static dev.wherefore.faulttree.Models.group;
import static dev.wherefore.faulttree.Models.model;
import static dev.wherefore.faulttree.Models.number;
import static dev.wherefore.faulttree.Models.parameter;
import static dev.wherefore.faulttree.Models.xml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cut sets, probabilities and importance measures equal SCRAM's, to the six digits it prints. */
class ScramTest {
  private static final String TIME = "<system-mission-time/>";

  @TempDir Path folder;

  @Test
  void lawsDeviatesAndOperations() throws Exception {
    List<String> expressions =
        new ArrayList<>(
            List.of(
                xml("exponential", "<parameter name='rate'/>", TIME),
                xml("GLM", 0.02, 1e-4, 3e-3, TIME),
                xml("Weibull", 9000, 1.7, 120, TIME),
                xml("Weibull", 9000, 1.7, 2000, TIME),
                xml("uniform-deviate", 0.01, 0.04),
                xml("normal-deviate", 0.05, 0.001),
                xml("lognormal-deviate", 0.003, 3, 0.95),
                xml("lognormal-deviate", -6, 0.8),
                xml("gamma-deviate", 2, 0.003),
                xml("beta-deviate", 2, 90),
                xml("histogram", 0.01, xml("bin", 0.02, 3), xml("bin", 0.05, 1)),
                xml("div", xml("mod", 17, 5), 10, "<pi/>", "<int value='3'/>"),
                xml(
                    "switch",
                    xml("case", xml("lt", 2, 1), 0.5),
                    xml("case", xml("df", 2, 1), 0.02),
                    1),
                xml("switch", xml("case", "<bool value='false'/>", 0.5), 0.03)));
    for (String name :
        "abs acos asin atan cos cosh exp log log10 sin sinh tan tanh sqrt ceil floor neg not"
            .split(" ", -1)) {
      expressions.add(xml("div", xml("add", xml(name, 0.3), 2), 400));
    }
    for (String name :
        "add sub mul div min max mean pow and or eq df lt gt leq geq".split(" ", -1)) {
      for (double second : new double[] {0.3, 0.7}) {
        expressions.add(xml("div", xml("add", xml(name, 0.3, second), 2), 400));
      }
    }
    expressions.add(xml("ite", xml("and", 1, 0), 0.01, xml("ite", xml("or", 0, 1), 0.02, 0.03)));
    for (int time : new int[] {50, 100, 103, 110, 250, 400, 404, 1000}) {
      expressions.add(xml("periodic-test", 1e-4, 150, 100, time));
      expressions.add(xml("periodic-test", 1e-4, 0.02, 150, 100, time));
      expressions.add(xml("periodic-test", 1e-4, 1e-4, 150, 100, time));
      expressions.add(
          xml("periodic-test", 1e-4, 6e-4, 0.02, 150, 100, 0.01, 8, 1, 0.9, 0.03, time));
    }
    expressions.add(xml("periodic-test", 1e-4, 6e-4, 0.02, 150, 100, 0.01, 8, 0, 0.9, 0.03, 404));
    expressions.add(xml("periodic-test", 1e-4, 6e-4, 0.02, 150, 100, 0.01, 8, 0, 0.9, 0.03, 430));
    List<String> parts = new ArrayList<>();
    parts.add(parameter("rate", xml("mul", "<parameter name='base'/>", 3)));
    parts.add(parameter("base", number(1e-5)));
    for (int i = 0; i < expressions.size(); i++) {
      parts.add(basic("e" + i, expressions.get(i)));
      parts.add(gate("g" + i, xml("or", "e" + i, "other")));
    }
    parts.add(basic("other", number(0.001)));
    assertTrue(compare(model(parts.toArray(String[]::new))) >= 2 * expressions.size());
  }

  @Test
  void commonCauseGroups() throws Exception {
    String tree =
        gate(
                "top",
                xml("or", xml("atleast min='3'", "m0", "m1", "m2", "m3"), xml("and", "m0", "x")))
            + basic("x", number(0.1));
    String[][] groups = {
      {"beta-factor", xml("factor level='4'", 0.2)},
      {"MGL", xml("factor", 0.2) + xml("factor", 0.3) + xml("factor", 0.4)},
      {"MGL", xml("factor level='3'", 0.3) + xml("factor level='2'", 0.2)},
      {"alpha-factor", xml("factor", 0.8) + xml("factor", 0.1) + xml("factor", 0.06)},
      {
        "phi-factor",
        xml("factor", 0.8) + xml("factor", 0.1) + xml("factor", 0.06) + xml("factor", 0.04)
      }
    };
    for (String[] one : groups) {
      assertTrue(compare(model(tree, group(one[0], 4, one[1]))) >= 6);
    }
  }

  @Test
  void randomTrees() throws Exception {
    Random random = new Random(1);
    List<String> connectives =
        List.of("and", "or", "atleast min='2'", "and", "or", "nand", "nor", "xor", "not");
    int compared = 0;
    for (int round = 0; round < 30; round++) {
      List<String> parts = new ArrayList<>();
      List<String> names = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        names.add("e" + i);
        parts.add(basic("e" + i, number(0.01 + 0.3 * random.nextDouble())));
      }
      for (int i = 0; i < 9; i++) {
        String connective = connectives.get(random.nextInt(round % 2 == 0 ? 5 : 9));
        Collections.shuffle(names, random);
        int inputs = connective.equals("not") ? 1 : connective.equals("xor") ? 2 : 3;
        parts.add(gate("g" + i, xml(connective, names.subList(0, inputs).toArray())));
        names.add("g" + i);
      }
      compared += compare(model(parts.toArray(String[]::new)));
    }
    assertTrue(compared > 300, compared + " events were compared");
  }

  /** Returns how many events' measures were compared. */
  private int compare(String model) throws IOException, InterruptedException {
    XmlElement report = scram(model);
    FaultTree tree = Models.read(model);
    Map<String, Analysis> analyses = new HashMap<>();
    List<XmlElement> tops = all(report, "sum-of-products").toList();
    assertEquals(tree.tops().size(), tops.size());
    for (XmlElement top : tops) {
      Set<Set<String>> ours = new HashSet<>();
      Analysis analysis =
          CutSets.of(tree, tree.event(top.attribute("name")).orElseThrow())
              .analyse(Options.defaults(), set -> ours.add(Set.copyOf(set.names())));
      analyses.put(top.attribute("name"), analysis);
      assertEquals(
          all(top, "product")
              .map(set -> set.children.stream().map(ScramTest::name).collect(Collectors.toSet()))
              .collect(Collectors.toSet()),
          ours,
          model);
      same(top, "probability", analysis.probability().orElseThrow());
    }
    int compared = 0;
    for (XmlElement top : all(report, "importance").toList()) {
      for (XmlElement event : top.children) {
        Importance ours =
            analyses.get(top.attribute("name")).importances().stream()
                .filter(one -> one.event().name().equals(name(event)))
                .findFirst()
                .orElseThrow();
        same(event, "probability", ours.event().probability().orElseThrow());
        if (ours.birnbaum() * Double.parseDouble(event.attribute("MIF")) < -1e-20) {
          // Under some negations SCRAM has the wrong sign, so the definition decides.
          assertTrue(analyses.get(top.attribute("name")).hasNegation());
          Event gate = tree.event(top.attribute("name")).orElseThrow();
          assertEquals(birnbaum(tree.beneath(gate), ours.event()), ours.birnbaum(), 1e-12);
          same(event, "MIF", -ours.birnbaum());
          continue;
        }
        same(event, "MIF", ours.birnbaum());
        same(event, "CIF", ours.criticality());
        same(event, "DIF", ours.diagnosis());
        same(event, "RAW", ours.riskAchievementWorth());
        if (Double.isFinite(ours.riskReductionWorth())) {
          same(event, "RRW", ours.riskReductionWorth());
        } else {
          // It divides by what rounding leaves, and writes 0 if that is nothing.
          double theirs = Math.abs(Double.parseDouble(event.attribute("RRW")));
          assertTrue(theirs == 0 || theirs > 1e12, name(event));
        }
        compared++;
      }
    }
    return compared;
  }

  /** By brute force. The last event is the top one. */
  private static double birnbaum(List<Event> events, Event chosen) {
    List<Event> basics = events.stream().filter(event -> event.inputs().isEmpty()).toList();
    double sum = 0;
    for (int bits = 0; bits < 1 << basics.size(); bits++) {
      Set<Event> occurring = new HashSet<>();
      double weight = 1;
      for (Event event : events) {
        long count = event.inputs().stream().filter(occurring::contains).count();
        boolean occurs =
            switch (event.type()) {
              case BASIC -> (bits >> basics.indexOf(event) & 1) == 1;
              case NOT -> count == 0;
              case XOR -> count == 1;
              default -> count >= event.min();
            };
        if (occurs) {
          occurring.add(event);
        }
        if (event.equals(chosen)) {
          weight *= occurs ? 1 : -1;
        } else if (event.inputs().isEmpty()) {
          double probability = event.probability().orElseThrow();
          weight *= occurs ? probability : 1 - probability;
        }
      }
      sum += occurring.contains(events.get(events.size() - 1)) ? weight : 0;
    }
    return sum;
  }

  private static void same(XmlElement theirs, String measure, double ours) {
    double expected = Double.parseDouble(theirs.attribute(measure));
    assertEquals(
        expected, ours, 1e-14 + 1e-5 * Math.abs(expected), measure + " of " + theirs.attributes);
  }

  private static String name(XmlElement event) {
    return event.name.equals("ccf-event")
        ? event.children.stream().map(ScramTest::name).collect(Collectors.joining(" ", "[", "]"))
        : event.attribute("name");
  }

  private static Stream<XmlElement> all(XmlElement parent, String name) {
    return parent.name.equals(name) && !parent.attributes.isEmpty()
        ? Stream.of(parent)
        : parent.children.stream().flatMap(child -> all(child, name));
  }

  private XmlElement scram(String model) throws IOException, InterruptedException {
    Path report = folder.resolve("report.xml");
    Path log = folder.resolve("log");
    List<String> command = new ArrayList<>(List.of(Needs.program("scram").toString(), "--bdd"));
    Stream.of("--probability", "--importance", "--ccf")
        .forEach(flag -> command.addAll(List.of(flag, "true")));
    command.addAll(List.of("--mission-time", "" + Models.HOURS, "-o", report.toString()));
    command.add(Files.writeString(folder.resolve("model.xml"), model).toString());
    Process scram =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    int exit = scram.waitFor();
    assertEquals(0, exit, Files.readString(log));
    Iterator<String> lines = Files.readAllLines(report).iterator();
    return XmlElement.read(() -> lines.hasNext() ? lines.next() : null, "report", 20);
  }
}
