package dev.wherefore.owl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.dl.ReasonerEngine;
import dev.wherefore.owl.internal.read.LeanManager;
import dev.wherefore.owl.internal.read.OntologyLoader;
import dev.wherefore.owl.internal.read.Originals;
import dev.wherefore.owl.internal.read.OwlApiConverter;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.semanticweb.owlapi.model.OWLAxiom;

/**
 * Random ontologies over all of OWL 2, saved in every syntax: whatever is called complete equals
 * HermiT's answer on the original objects. {@code -Dontologies=N} and {@code -Dseed=S} run more.
 */
class DifferentialTest {
  private final SavedOntology files = new SavedOntology();
  private final Map<String, Integer> seen = new TreeMap<>();
  @TempDir Path folder;

  @Test
  void completeAnswersEqualHermits() throws Exception {
    int count = Integer.getInteger("ontologies", 250);
    long first = Long.getLong("seed", 0);
    List<String> failures = new ArrayList<>();
    for (long seed = first; seed < first + count; seed++) {
      RandomOwl2 random = new RandomOwl2(seed);
      List<OWLAxiom> axioms = random.axioms();
      List<OWLAxiom> questions = Stream.generate(random::question).limit(3).toList();
      try {
        check(axioms, questions, new Random(seed));
      } catch (AssertionError | RuntimeException | IOException failure) {
        String line =
            ("seed " + seed + ": " + failure + " in " + axioms)
                .replace(RandomOwl2.NAMESPACE, "")
                .replaceAll("[<>]", "");
        System.out.println(line);
        failures.add(line);
      }
    }
    System.out.println(seen);
    assertEquals(0, failures.size());
    assertTrue(
        seen.get("complete in EL") > count / 10 && seen.get("complete with HermiT") > count / 2,
        seen.toString());
  }

  private void check(List<OWLAxiom> axioms, List<OWLAxiom> questions, Random random)
      throws Exception {
    Path main = files.save(axioms, folder, random);
    for (boolean withHermit : new boolean[] {false, true}) {
      Originals originals = new Originals(false);
      OntologyLoader loader = new OntologyLoader(false, false);
      if (random.nextInt(3) == 0) {
        loader.keep(originals);
      }
      Ontology ontology = loader.load(main);
      assertEquals(List.of(), ontology.gaps);
      OwlApiConverter converter = new OwlApiConverter(ontology.terms);
      Map<Node, OWLAxiom> asked = new LinkedHashMap<>();
      questions.forEach(question -> asked.put(converter.convert(question), question));
      asked.put(
          Entailments.inconsistency(ontology.terms), Hermit.empty(LeanManager.DATA.getOWLThing()));
      asked.keySet().removeIf(question -> !question.isElQuestion() && !withHermit);
      asked.forEach(originals::addQuestion);
      List<Node> prepared = asked.keySet().stream().filter(Node::isElQuestion).toList();
      HornEngine horn =
          new HornEngine(
              ontology.terms, List.copyOf(ontology.axioms.keySet()), List.of(), prepared);
      Engine engine =
          withHermit ? new ReasonerEngine(horn, Hermit.FACTORY, originals, ontology.terms) : horn;
      List<OWLAxiom> all = List.copyOf(asked.values());
      List<OWLAxiom> entailed;
      try {
        entailed = Hermit.entailed(axioms, all);
      } catch (RuntimeException | AssertionError outsideDl) {
        seen.merge("refused by HermiT", 1, Integer::sum);
        return;
      }
      seen.merge(
          (engine.isComplete() ? "complete" : "uncertain")
              + (withHermit ? " with HermiT" : " in EL"),
          1,
          Integer::sum);
      for (Map.Entry<Node, OWLAxiom> question : asked.entrySet()) {
        Context context = new Context(Options.defaults());
        boolean holds = !engine.holding(List.of(question.getKey()), context).isEmpty();
        if (holds || engine.isComplete()) {
          assertEquals(
              entailed.contains(question.getValue()),
              holds,
              withHermit + " " + question.getValue());
        }
        if (holds && engine.isComplete() && random.nextInt(3) == 0) {
          List<List<Node>> found = new ArrayList<>();
          engine.search(question.getKey(), Goal.ALL_JUSTIFICATIONS, context, found::add);
          checkJustifications(
              engine.axioms(),
              found,
              originals,
              question.getValue(),
              Stream.concat(axioms.stream(), all.stream()).toList());
        }
      }
    }
  }

  /** They are all if each entails, and no greatest set that holds none of them does. */
  private void checkJustifications(
      List<Node> axioms,
      List<List<Node>> found,
      Originals originals,
      OWLAxiom question,
      List<OWLAxiom> whole) {
    if (axioms.size() > 12) {
      return;
    }
    seen.merge("sets of justifications", 1, Integer::sum);
    int[] masks =
        found.stream()
            .mapToInt(set -> set.stream().mapToInt(axiom -> 1 << axioms.indexOf(axiom)).sum())
            .toArray();
    IntPredicate covers = subset -> Arrays.stream(masks).anyMatch(mask -> (mask & ~subset) == 0);
    List<OWLAxiom> individuals =
        whole.stream()
            .flatMap(OWLAxiom::individualsInSignature)
            .<OWLAxiom>map(LeanManager.DATA::getOWLDeclarationAxiom)
            .toList();
    for (int next = 0; next < 1 << axioms.size(); next++) {
      int subset = next;
      boolean listed = Arrays.stream(masks).anyMatch(mask -> mask == subset);
      boolean expected = covers.test(subset);
      boolean border =
          IntStream.range(0, axioms.size())
              .map(i -> 1 << i)
              .filter(bit -> ((subset & bit) != 0) == expected)
              .allMatch(bit -> covers.test(subset ^ bit) != expected);
      assertEquals(listed, expected && border, "a justification holds another");
      if (border) {
        List<OWLAxiom> chosen =
            IntStream.range(0, axioms.size())
                .filter(i -> (subset >> i & 1) != 0)
                .mapToObj(i -> originals.of(axioms.get(i)))
                .toList();
        assertEquals(
            expected,
            Hermit.entails(Stream.concat(chosen.stream(), individuals.stream()).toList(), question),
            question + " from " + chosen);
      }
    }
  }
}
