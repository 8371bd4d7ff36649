package dev.wherefore.models.internal.minizinc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the statements that may make the compiler constrain a local variable outside any selector:
 * through a {@code promise_total} function of the model's, or through a {@code let} or a function
 * in a generator. In FlatZinc, that looks like the harmless work of a library function.
 */
final class Suspects {
  private record Operation(String name, Span item) {}

  private final List<Operation> operations = new ArrayList<>();

  /** The words that bring local variables into a generator. */
  private final Set<String> local = new HashSet<>(Set.of("var"));

  /** Takes an item, and tells whether it defines a function, a predicate or a test. */
  boolean note(Span item) {
    boolean isPredicate = item.is(0, "predicate") || item.is(0, "test");
    int place = isPredicate ? 1 : item.find(":") + 1;
    if (!item.is(place + 1, "(") || item.part(0, place).has("=")) {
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
    Set<String> leaking = new HashSet<>(Set.of("promise_total"));
    for (int before = 0; before != leaking.size(); ) {
      before = leaking.size();
      for (Operation operation : operations) {
        if (leaks(operation.item, leaking)) {
          leaking.add(operation.name);
        }
      }
    }
    return statements.stream().filter(statement -> leaks(statement.whole(), leaking)).toList();
  }

  private boolean leaks(Span text, Set<String> leaking) {
    for (int place = 0; place < text.size(); place++) {
      if (mentions(generators(text, place), local)) {
        return true;
      }
    }
    return mentions(text, leaking);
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
