package dev.wherefore.models.internal.minizinc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the statements that may make the compiler constrain a local variable outside any selector:
 * through a {@code promise_total} function of the model's, or through a {@code let} or a function
 * in a generator. In FlatZinc, that looks like the harmless work of a library function.
 */
final class Suspects {
  private record Operation(String name, Span item) {}

  /** The functions that only look at a variable's declaration. */
  private static final Pattern REFLECTION =
      Pattern.compile("index_set\\w*|length|(dom|lb|ub)(_\\w+)?|has_\\w+|fix|is_fixed");

  private final List<Operation> operations = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();

  /** The words that bring local variables into a generator. */
  private final Set<String> local = new HashSet<>(Set.of("var"));

  /** Takes an item, and tells whether it defines a function, a predicate or a test. */
  boolean note(Span item) {
    boolean isPredicate = item.is(0, "predicate") || item.is(0, "test");
    int place = isPredicate ? 1 : item.find(":") + 1;
    if (!item.is(place + 1, "(") || item.part(0, place).has("=")) {
      addVariables(item.part(0, item.find("=")), variables);
      return false;
    }
    String name = word(item.get(place));
    operations.add(new Operation(name, item));
    if (item.part(0, place).has("var", "any")) {
      local.add(name);
    }
    return true;
  }

  List<Statement> among(List<Statement> statements) {
    return reaching(statements, this::leaks);
  }

  /** Returns those in which a generator computes something from variables. */
  List<Statement> computingInGenerators(List<Statement> statements) {
    return reaching(statements, this::computes);
  }

  /** Returns the statements that pass a test themselves, or by way of an operation they call. */
  private List<Statement> reaching(List<Statement> statements, Predicate<Span> test) {
    Set<String> passing = new HashSet<>();
    operations.stream().filter(one -> test.test(one.item)).forEach(one -> passing.add(one.name));
    for (int before = 0; before != passing.size(); ) {
      before = passing.size();
      for (Operation operation : operations) {
        if (mentions(operation.item, passing)) {
          passing.add(operation.name);
        }
      }
    }
    return statements.stream()
        .filter(one -> test.test(one.whole()) || mentions(one.whole(), passing))
        .toList();
  }

  private boolean leaks(Span text) {
    for (int place = 0; place < text.size(); place++) {
      if (mentions(generators(text, place), local)) {
        return true;
      }
    }
    return mentions(text, Set.of("promise_total"));
  }

  private boolean computes(Span text) {
    Set<String> varying = new HashSet<>(variables);
    addVariables(text, varying);
    for (int place = 0; place < text.size(); place++) {
      List<String> names = new ArrayList<>();
      for (Span generator : generators(text, place).split(",")) {
        if (generator.size() > 0) {
          names.add(word(generator.get(Math.max(0, generator.find("in", "=") - 1))));
        }
        // In `i, j in S` the generator goes on after the comma.
        if (generator.size() > 2) {
          Span source = generator.part(0, generator.find("where"));
          source = source.from(Math.min(source.find("in", "=") + 1, source.size()));
          if (uses(source, varying)) {
            if (source.size() > 1) {
              return true;
            }
            varying.addAll(names);
          }
          names.clear();
        }
      }
    }
    return false;
  }

  private static void addVariables(Span text, Set<String> names) {
    for (int place = 0; place < text.size(); place++) {
      if (text.is(place, "var") || text.is(place, "any")) {
        int name = place + text.from(place).find(":") + 1;
        if (name < text.size()) {
          names.add(word(text.get(name)));
        }
      }
    }
  }

  /** Tells whether a text depends on the value of one of these names. */
  private static boolean uses(Span text, Set<String> names) {
    for (int place = 0; place < text.size(); place++) {
      String word = word(text.get(place));
      if (text.is(place + 1, "(") && REFLECTION.matcher(word).matches()) {
        place = text.after(place + 1) - 1;
      } else if (names.contains(word)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the generators of the call or the comprehension that opens here, if one does. */
  private static Span generators(Span text, int place) {
    if (text.is(place, "(") && text.is(text.after(place), "(")) {
      return text.inside(place);
    }
    if ((text.is(place, "[") || text.is(place, "{"))
        && text.after(place) > place + 1
        && !text.is(place + 1, "|")) {
      Span inside = text.inside(place);
      return inside.from(inside.find("|"));
    }
    return text.part(0, 0);
  }

  private static boolean mentions(Span text, Set<String> words) {
    for (int place = 0; place < text.size(); place++) {
      if (words.contains(word(text.get(place)))) {
        return true;
      }
    }
    return false;
  }

  /** An operator is defined under its name in quotes. */
  private static String word(Token token) {
    return token.text().replace("'", "");
  }
}
