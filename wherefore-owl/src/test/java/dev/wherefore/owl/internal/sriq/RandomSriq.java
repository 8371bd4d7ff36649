package dev.wherefore.owl.internal.sriq;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Seeded ontologies in which counting, inverses and nominals meet. They have few names and no
 * chains, so most axioms bear on each other, and all are in OWL 2 DL.
 */
public final class RandomSriq {
  private static final Pattern SYMBOL = Pattern.compile("<(\\w+)>");

  private static final Map<String, String> GRAMMAR =
      Map.of(
          "name", "A|A|B|B|C|D",
          "role", "p|p|p|q|inverse p|inverse p|inverse q",
          "one", "a|a|b|c",
          "filler", "<name>|<name>|<name>|<name>|Thing|{<one>}|(not <name>)|(<horn>)",
          "horn",
              "<role> some <filler>|<role> some <filler>|<role> some <name>|<role> only <filler>"
                  + "|<role> only <name>|<role> max 1 <filler>|<role> max 1|<name>",
          "counting",
              "<horn>|<horn>|<horn>|<role> min 2 <filler>|<role> max 2 <filler>|<role> max 2"
                  + "|<role> min 3 <name>|<role> exactly 1 <filler>|<role> max 0 <name>",
          "any",
              "<counting>|<counting>|<counting>|<role> value <one>|{<one>}|{a, b}"
                  + "|<name> or (<counting>)|not (<counting>)|<role> Self",
          "shared",
              "<name> SubClassOf <role> some <name>|<name> SubClassOf <role> some <name>"
                  + "|Functional: <role>|<role> SubPropertyOf <role>|<name> DisjointWith <name>"
                  + "|(<role> some <filler>) SubClassOf <name>|(<name> and <name>) SubClassOf <name>",
          "individuals",
              "<one> Type <any>|<one> Type <name>|<one> p <one>|<one> q <one>|a DifferentFrom b"
                  + "|<name> SubClassOf <role> value <one>|<name> SubClassOf {<one>}",
          "question",
              "<name> SubClassOf <name>|<name> SubClassOf <role> some (<name> and <name>)"
                  + "|<name> SubClassOf <any>|<name> SubClassOf <horn>|<one> Type <filler>");

  /** The axioms of four dialects, from Horn without individuals to anything. */
  private static final List<String> AXIOMS =
      List.of(
          "<shared>|<name> SubClassOf <horn>",
          "<shared>|<name> SubClassOf <counting>|<name> SubClassOf <counting>",
          "<shared>|<individuals>|<name> SubClassOf <counting>",
          "<shared>|<shared>|<individuals>|<individuals>|<name> SubClassOf <any>"
              + "|<name> SubClassOf <any>|<name> EquivalentTo <any>|(<any>) SubClassOf <name>"
              + "|p DisjointWith <role>");

  private RandomSriq() {}

  public static SmallOntology of(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    SmallOntology ontology = new SmallOntology();
    for (int size = 5 + random.nextInt(5); ontology.axioms.size() < size; ) {
      String line = expand(AXIOMS.get(seed % AXIOMS.size()), random);
      var axiom = ontology.parse(line);
      if (!ontology.axioms.contains(axiom) && !axiom.repeatsOperand()) {
        ontology.state(line);
      }
    }
    ontology.ask("A SubClassOf Nothing", "B SubClassOf Nothing", "A SubClassOf B");
    for (int i = 0; i < 3; i++) {
      ontology.ask(expand("<question>", random));
    }
    return ontology;
  }

  /** By seed: what HermiT says of its questions, with + where one follows and - where not. */
  public static List<String> recorded() {
    return List.of(String.join(" ", SmallOntology.resource("random")).split(" ", -1));
  }

  private static String expand(String choices, Random random) {
    String[] all = choices.split("\\|", -1);
    return SYMBOL
        .matcher(all[random.nextInt(all.length)])
        .replaceAll(symbol -> expand(GRAMMAR.get(symbol.group(1)), random));
  }
}
