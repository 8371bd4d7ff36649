package dev.wherefore.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigureCommandTest {
  private static final String ESPRESSO = Invocation.example("espresso.uvl");

  /** Takes and gives JSON with single quotes. */
  private static List<String> answers(String file, String... requests) {
    Invocation run =
        Invocation.withInput(String.join("\r\n", requests).replace('\'', '"'), "configure", file);
    assertEquals(0, run.exit(), run::err);
    List<String> lines = run.out().replace('"', '\'').lines().toList();
    assertEquals(requests.length + 1, lines.size(), run::out);
    assertTrue(lines.get(requests.length).startsWith("{'kind':'summary','status':'complete'"));
    return lines;
  }

  @Test
  void aConflictIsExplainedAndRepaired() {
    List<String> lines =
        answers(
            ESPRESSO,
            "\ufeff{'op':'choose','name':'Frother','value':true,'weight':2.5}",
            "{'op':'choose','name':'Plumbing','value':false,'id':7}",
            "{'op':'why','cheapest':true}",
            "{'op':'repair','all':true}",
            "{'op':'repair','name':'Lever','value':true}",
            "{'op':'retract','name':'Plumbing'}",
            "{'op':'why','name':'Display'}");
    assertEquals(
        "{'kind':'state','id':7,'consistent':false,'true':[],'false':[],",
        lines.get(1).split("'message", -1)[0]);
    assertEquals(
        "{'kind':'reason','choices':['Frother','Plumbing'],'values':[true,false],"
            + "'names':['Frother => Dual','Dual => Plumbing'],'members':[12,18],'lines':[26,32],"
            + "'cost':5.5,'conflict':true}",
        lines.get(2));
    assertEquals(
        "{'kind':'repairs','repairs':[{'choices':['Plumbing'],'values':[false],'cost':1},"
            + "{'choices':['Frother'],'values':[true],'cost':2.5}]}",
        lines.get(3));
    assertTrue(lines.get(4).contains("'repairs':[],'message':'the constraints rule it out"));
    assertEquals(lines.get(0), lines.get(5));
    assertEquals("{'kind':'none','message':'Display is not forced either way'}", lines.get(6));
  }

  @Test
  void restoringDropsWhatWasAddedAndChosenSince() {
    List<String> lines =
        answers(
            ESPRESSO,
            "{'op':'state'}",
            "{'op':'save','name':'start'}",
            "{'op':'add','constraint':'Display => !Pump','name':'no screens'}",
            "{'op':'choose','name':'Wand','value':true}",
            "{'op':'why','name':'Display'}",
            "{'op':'restore','name':'start'}");
    assertTrue(lines.get(4).contains("'names':['Pump is mandatory','no screens']"), lines.get(4));
    assertEquals(lines.get(0), lines.get(5));
  }

  @Test
  void aBadRequestGetsOneErrorAndChangesNothing() {
    List<String> bad =
        List.of(
            "nonsense",
            "[1]",
            "{'op':'state'",
            "{'op':'state'} {'op':'state'}",
            "{'op':'state','op':'names'}",
            "{'op':'dance'}",
            "{}",
            "\0\033{",
            "{'op':'choose','name':'Wand'}",
            "{'op':'choose','name':'Wand','value':'yes'}",
            "{'op':'choose','name':'Wand','value':[true]}",
            "{'op':'choose','name':'Wnad','value':true}",
            "{'op':'choose','name':'Wand','value':true,'wieght':1}",
            "{'op':'choose','name':'Wand','value':true,'weight':-1}",
            "{'op':'choose','name':'Wand','value':true,'weight':1e999999999}",
            "{'op':'choose','name':'Wand','value':true,'timeLimit':'soon'}",
            "{'op':'retract','name':7}",
            "{'op':'add','constraint':'Wand &'}",
            "{'op':'restore'}",
            "{'op':'why','name':'" + "x".repeat(1_100_000) + "'}");
    List<String> requests = new ArrayList<>(bad);
    requests.add(0, "{'op':'choose','name':'Dual','value':true}");
    requests.add("{'op':'state'}");
    List<String> lines = answers(ESPRESSO, requests.toArray(String[]::new));
    for (int i = 1; i <= bad.size(); i++) {
      assertTrue(lines.get(i).startsWith("{'kind':'error','line':" + (i + 1) + ","), lines.get(i));
    }
    assertEquals(lines.get(0), lines.get(bad.size() + 1));
  }

  @Test
  void aRequestThatRunsOutOfTimeSaysSo() {
    List<String> lines = answers(ESPRESSO, "{'op':'state','timeLimit':0}", "{'op':'state'}");
    assertEquals(
        "{'kind':'state','consistent':null,'true':[],'false':[],'status':'stopped'}", lines.get(0));
    assertTrue(lines.get(1).contains("'consistent':true"));
  }

  @Test
  void variablesTakeValues(@TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("m.why"), "var a, b in 1..2\nrule a != b\n");
    List<String> lines =
        answers(
            model.toString(),
            "{'op':'choose','name':'a','value':1}",
            "{'op':'choose','name':'a','value':'2'}",
            "{'op':'repair','name':'b','value':2}");
    assertTrue(lines.get(1).contains("'true':['a = 2','b = 1']"), lines.get(1));
    assertTrue(lines.get(2).contains("'choices':['a = 2']"), lines.get(2));
  }

  @Test
  void theModelCannotComeFromStandardInput() {
    assertEquals(2, Invocation.withInput("features\n\tA", "configure", "-").exit());
  }
}
