package dev.wherefore.faulttree;

import static dev.wherefore.faulttree.Models.basic;
import static dev.wherefore.faulttree.Models.cutSets;
import static dev.wherefore.faulttree.Models.gate;
import static dev.wherefore.faulttree.Models.group;
import static dev.wherefore.faulttree.Models.model;
import static dev.wherefore.faulttree.Models.number;
import static dev.wherefore.faulttree.Models.parameter;
import static dev.wherefore.faulttree.Models.read;
import static dev.wherefore.faulttree.Models.xml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TreeReadingTest {
  private static final String ABC =
      basic("a", number(0.1)) + basic("b", number(0.2)) + basic("c", number(0.4));
  private static final String TOP = gate("top", xml("or", "a", "b"));

  private static Analysis analysis(FaultTree tree) {
    return CutSets.of(tree).analyse(Options.defaults().withVerify(true), set -> {});
  }

  @Test
  void everyConnectiveHasItsProbability() throws IOException {
    Map<String, Double> formulas =
        Map.of(
            xml("iff", "a", "b"),
            0.1 * 0.2 + 0.9 * 0.8,
            xml("imply", "a", "b"),
            1 - 0.1 * 0.8,
            xml("cardinality min='1' max='2'", "a", "b", "c"),
            1 - 0.9 * 0.8 * 0.6 - 0.008,
            xml("cardinality min='0' max='0'", "a", "b"),
            0.9 * 0.8,
            xml("cardinality min='2' max='2'", "a", "b"),
            0.02,
            xml("or", "a", "a"),
            0.1,
            xml("xor", "a", "a"),
            0.0,
            xml("and", "a", "<constant value='true'/>", xml("not", xml("nor", "b", "c"))),
            0.052,
            "<constant value='true'/>",
            1.0,
            "<event name='c' type='basic-event'/>",
            0.4);
    for (Map.Entry<String, Double> formula : formulas.entrySet()) {
      FaultTree tree = read(model(ABC, gate("top", formula.getKey())));
      assertEquals(
          formula.getValue(), analysis(tree).probability().orElseThrow(), 1e-12, formula.getKey());
    }
  }

  @Test
  void houseEventsSwitchBranches() throws IOException {
    String top = gate("top", xml("or", xml("and", "h", "a"), xml("and", xml("not", "h"), "b")));
    FaultTree on =
        read(model(ABC, top, xml("define-house-event name='h'", "<constant value='true'/>")));
    assertEquals(List.of("[a]"), cutSets(CutSets.of(on)));
    assertFalse(analysis(on).hasNegation());
    assertEquals(
        List.of("[b]"),
        cutSets(CutSets.of(read(model(ABC, top, "<define-house-event name='h'/>")))));
  }

  @Test
  void privateNamesHideOthersAndFilesJoinInAnyOrder() throws IOException {
    String train =
        parameter("p", number(0.3))
            + basic("a", "<parameter name='p'/>")
            + "<define-gate name='fails'>"
            + xml("or", "a", "b")
            + "</define-gate>";
    String logic =
        model(
            gate("top", xml("and", "One.fails", "T.Two.fails", "a")),
            xml("define-component name='One' role='private'", train),
            xml("define-component name='Two' role='private'", train));
    String data = xml("opsa-mef", xml("model-data", ABC));
    for (FaultTree tree : List.of(read(logic, data), read(data, logic))) {
      assertEquals(List.of("[a, b]", "[T.One.a, T.Two.a, a]"), cutSets(CutSets.of(tree)));
    }
  }

  @Test
  void whatIsNotAnalysedIsNamed() throws IOException {
    List<String> warnings = new ArrayList<>();
    FaultTree tree =
        read(
            Options.defaults().withWarnings(warnings::add),
            model(ABC, TOP),
            "<opsa-mef>\n<define-event-tree name='Fire'/>\n</opsa-mef>");
    assertEquals(List.of("the event tree 'Fire' (f2:2)"), tree.leftOut());
    assertTrue(warnings.get(0).startsWith("f2:2: the event tree 'Fire' is left out"));
    assertEquals(Status.UNCERTAIN, analysis(tree).outcome().status());
  }

  @Test
  void galileo() throws IOException {
    FaultTree tree =
        read(
            """
            /* two of
               three */ toplevel "the top"; // remark
            "the top" OR v-1 “c”
               ;
            v-1 2of3 "a" "b" d; w vot1 a b;
            "a" lambda = 1e-4 dorm=0.5 cov=1;
            b prob=0.5; c prob=.001; d prob=0.25;
            """);
    assertEquals(List.of("[b, d]", "[a, b]", "[a, d]", "[c]"), cutSets(CutSets.of(tree)));
    assertEquals(
        1 - Math.exp(-0.1), tree.event("a").orElseThrow().probability().orElseThrow(), 1e-15);
    assertEquals(List.of("[b]", "[a]"), cutSets(CutSets.of(tree, tree.event("w").orElseThrow())));
  }

  @Test
  void badInputIsNamedWithItsLine() {
    String loop = parameter("p", "<parameter name='q'/>") + parameter("q", "<parameter name='p'/>");
    String beta = xml("factor", 0.1);
    String[][] cases = {
      {
        model(ABC, gate("g", xml("or", "a", "h")), gate("h", xml("or", "g"))),
        "3: these gates form a cycle: g -> h -> g"
      },
      {model(ABC, gate("g", xml("or", "a", "x"))), "3: the event 'x' is not defined"},
      {model(ABC, gate("g", "<gate name='a'/>")), "3: the gate 'a' is not defined; that at f1:2"},
      {
        model(TOP, xml("define-component name='C' role='private'", ABC)),
        "2: the event 'a' is not defined here; a private one is known as 'T.C.a'"
      },
      {model(ABC, TOP, basic("x", number(1.5))), "4: the probability of 'x' must be from 0 to 1"},
      {model(ABC, TOP, basic("x", "<float value='0,5'/>")), "4: expected a number"},
      {model(ABC, TOP, basic("x", xml("log", 0))), "4: <log> has no finite value"},
      {
        model(ABC, TOP, basic("x", xml("exponential", -1, 1))), "4: <exponential> takes no negative"
      },
      {model(ABC, TOP, basic("x", xml("GLM", 1))), "4: <GLM> takes 4 arguments"},
      {model(ABC, TOP, basic("x", "<extern-function name='f'/>")), "4: <extern-function> 'f'"},
      {model(ABC, TOP, basic("x", "<parameter name='p'/>")), "4: the parameter 'p' is not"},
      {model(ABC, TOP, loop), "4: these parameters form a cycle: p -> q -> p"},
      {model(ABC, TOP, basic("top", "")), "4: 'top' is already defined at f1:3"},
      {model(ABC, gate("g", xml("pand", "a", "b"))), "3: the gate 'g' has <pand>"},
      {model(ABC, gate("g", xml("xor", "a", "b", "c"))), "3: the gate 'g' must have 2 inputs"},
      {model(ABC, gate("g", xml("atleast min='3'", "a", "b"))), "3: the gate 'g' cannot need 3"},
      {model(ABC, gate("g", xml("atleast min='2'", "a", "a"))), "3: the voting gate 'g' has an"},
      {model(ABC, gate("g", xml("and"))), "3: the gate 'g' has no input"},
      {model(ABC, TOP, "<define-thing/>"), "4: <define-thing> is unknown"},
      {
        model(ABC, TOP, group("phi-factor", 2, beta)), "4: the common-cause group 'G' needs factors"
      },
      {
        model(ABC, TOP, group("MGL", 3, xml("factor level='3'", 0.1))),
        "4: the common-cause group 'G' lacks the factor for level 2"
      },
      {model(ABC, TOP, group("MGL", 40, beta.repeat(39))), "4: the common-cause group 'G' would"},
      {model(ABC), " the model defines no gate"},
      {"<instance/>", "1: this is no fault tree"},
      {"p cnf 1 1\n1 0", " this is no fault tree"},
      {"toplevel t;\nt or a;\n\"f\" fdep a a;\na prob=0.1;", "3: 'f' is a dynamic gate (fdep)"},
      {"toplevel t;\nt pdep=0.3 a a;", "2: 't' is a dynamic gate (pdep)"},
      {"toplevel t;\nt or\n a b;\na prob=0.1;", "3: the event 'b' is not defined"},
      {"toplevel t;\nt or t;", "2: these gates form a cycle: t -> t"},
      {"toplevel t;\nt 2of3 a b;", "2: the gate 't' must have 3 inputs, not 2"},
      {"toplevel t;\nt or a\na prob=0.1;", "2: the gate 't' has a '='"},
      {"toplevel t;\nt prob=-0.1;", "2: the probability of 't' must be from 0 to 1"},
      {"toplevel t;\nt lambda=0.1 repair=2;", "2: 't' has repair=2"},
      {"toplevel t;\nt lambda=0.1 prob=0.2;", "2: 't' has both"},
      {"toplevel t;\nt prob=0.1", "2: the file ends before the ';'"},
    };
    for (String[] one : cases) {
      String message = assertThrows(InputException.class, () -> read(one[0]), one[1]).getMessage();
      assertTrue(message.startsWith("f1:" + one[1]), message);
    }
  }

  @Test
  void longChainsNeedNoStack() throws IOException {
    int depth = 20_000;
    StringBuilder chains = new StringBuilder();
    for (int i = 0; i < depth; i++) {
      chains.append(gate("g" + i, "<or><gate name='g" + (i + 1) + "'/><event name='b'/></or>"));
      chains.append(parameter("p" + i, "<parameter name='p" + (i + 1) + "'/>"));
    }
    FaultTree tree =
        read(
            model(
                ABC,
                chains.toString(),
                basic("x", "<parameter name='p0'/>"),
                gate("g" + depth, xml("and", "a", "x")),
                parameter("p" + depth, number(0.5))));
    assertEquals(1 - 0.8 * 0.95, analysis(tree).probability().orElseThrow(), 1e-12);
  }
}
