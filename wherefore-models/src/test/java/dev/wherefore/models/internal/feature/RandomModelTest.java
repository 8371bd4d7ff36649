package dev.wherefore.models.internal.feature;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random models in both formats have just the products that their definition allows. */
class RandomModelTest {
  private record Condition(String uvl, String xml, int binding, IntPredicate meaning) {}

  private Random random;
  private StringBuilder uvl;
  private StringBuilder xml;
  private List<IntPredicate> rules;
  private int features;

  private static boolean has(int product, int feature) {
    return (product >> feature & 1) == 1;
  }

  @Property(tries = 80, seed = "19")
  void theProductsAreTheDefinedOnes(@ForAll long seed, @ForAll boolean cardinalities)
      throws IOException {
    random = new Random(seed);
    uvl = new StringBuilder("features\n");
    xml = new StringBuilder("<featureModel><struct>\n");
    rules = new ArrayList<>(List.of(product -> has(product, 0)));
    features = 0;
    feature(1, "", cardinalities);
    uvl.append("constraints\n");
    xml.append("</struct><constraints>\n");
    for (int i = random.nextInt(3); i > 0; i--) {
      Condition condition = condition(4);
      uvl.append('\t').append(condition.uvl).append('\n');
      xml.append("<rule>").append(condition.xml).append("</rule>\n");
      rules.add(condition.meaning);
    }
    check(uvl.toString());
    if (!cardinalities) {
      Formula second = check(xml.append("</constraints></featureModel>").toString());
      List<Item> items = second.items();
      // The name of a rule from XML is UVL that says the same.
      String tree = uvl.substring(0, uvl.indexOf("constraints\n"));
      Set<Integer> relations =
          second.features().stream().map(Feature::relation).collect(Collectors.toSet());
      check(
          items.stream()
              .filter(item -> !relations.contains(item.number()))
              .map(item -> "\t" + item.name() + "\n")
              .collect(Collectors.joining("", tree + "constraints\n", "")));
    }
  }

  private Formula check(String text) throws IOException {
    Formula model = FeatureReadersTest.read(text);
    SatOracle oracle = Context.detached(Budget.unlimited()).newOracle(model.variables());
    oracle.addClauses(model.hardClauses());
    model.items().forEach(item -> oracle.addClauses(item.clauses()));
    for (int product = 0; product < 1 << features; product++) {
      int own = product;
      int[] literals = IntArrays.map(IntArrays.range(features), f -> has(own, f) ? f + 1 : -f - 1);
      assertEquals(
          rules.stream().allMatch(rule -> rule.test(own)), oracle.isSatisfiable(literals), text);
    }
    return model;
  }

  private int feature(int indent, String attribute, boolean cardinalities) {
    int own = features++;
    int kind = random.nextInt(cardinalities ? 4 : 3);
    String tag = List.of("and", "or", "alt", "none").get(kind);
    int least = kind == 3 ? random.nextInt(3) : kind == 0 ? 0 : 1;
    int most = kind == 3 ? least + random.nextInt(2) : kind == 2 ? 1 : 99;
    uvl.append("\t".repeat(indent)).append("F").append(own).append('\n');
    xml.append("<" + tag + " name='F" + own + "'" + attribute + ">\n");
    List<Integer> members = new ArrayList<>();
    for (int left = own == 0 ? 4 : random.nextInt(4); left > 0 && features < 8; left--) {
      boolean mandatory = random.nextInt(3) == 0;
      if (kind == 0 || members.isEmpty()) {
        String single = mandatory ? "mandatory" : "optional";
        String bounds = "[" + least + (least == most ? "" : ".." + most) + "]";
        uvl.append(
            "\t".repeat(indent + 1) + List.of(single, "or", "alternative", bounds).get(kind));
        uvl.append('\n');
      }
      int child = feature(indent + 2, mandatory ? " mandatory='true'" : "", cardinalities);
      members.add(child);
      rules.add(p -> has(p, child) ? has(p, own) : !(kind == 0 && mandatory && has(p, own)));
    }
    xml.append("</" + tag + ">\n");
    rules.add(
        product -> {
          long count = members.stream().filter(member -> has(product, member)).count();
          return members.isEmpty() || !has(product, own) || (least <= count && count <= most);
        });
    return own;
  }

  private Condition condition(int depth) {
    int kind = depth == 0 ? 5 : random.nextInt(6);
    if (kind == 5) {
      int feature = random.nextInt(features);
      return new Condition("F" + feature, "<var>F" + feature + "</var>", 5, p -> has(p, feature));
    }
    Condition left = condition(depth - 1);
    IntPredicate a = left.meaning;
    if (kind == 4) {
      return new Condition("!" + within(left, 4), "<not>" + left.xml + "</not>", 4, a.negate());
    }
    Condition right = condition(depth - 1);
    IntPredicate b = right.meaning;
    IntPredicate same = product -> a.test(product) == b.test(product);
    String tag = List.of("eq", "imp", "disj", "conj").get(kind);
    return new Condition(
        within(left, kind) + List.of("<=>", " => ", "|", " & ").get(kind) + within(right, kind + 1),
        "<" + tag + ">" + left.xml + right.xml + "</" + tag + ">",
        kind,
        List.of(same, a.negate().or(b), a.or(b), a.and(b)).get(kind));
  }

  private static String within(Condition inner, int binding) {
    return inner.binding >= binding ? inner.uvl : "(" + inner.uvl + ")";
  }
}
