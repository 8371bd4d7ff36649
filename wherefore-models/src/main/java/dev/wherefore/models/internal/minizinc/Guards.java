package dev.wherefore.models.internal.minizinc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** The parts of a model that get a selector, numbered from 0. */
final class Guards {
  /** A part, or a whole statement. */
  record Guard(Statement statement, Part part, boolean isOnlyOne) {
    /** Returns an expression for the values of the loops, each followed by a tab. */
    String indices() {
      // A loop over variables has no value to show, so its turns stay together.
      return part.loops().stream()
          .distinct()
          .map(
              loop ->
                  " ++ if wherefore_fixed(%s) then %s ++ show(%s) ++ \"\\t\" else \"\" endif"
                      .formatted(loop, Edit.quoted(loop + "="), loop))
          .collect(joining("", "\"\"", ""));
    }

    String label() {
      return part.labels().isEmpty() ? "\"\"" : String.join(" ++ \": \" ++ ", part.labels());
    }
  }

  final List<Guard> all = new ArrayList<>();

  Guards(ModelFiles files, boolean statementsOnly) {
    for (Statement statement : files.statements) {
      List<Part> parts = statementsOnly ? List.of() : statement.parts();
      if (parts.isEmpty()) {
        all.add(new Guard(statement, whole(statement), true));
      }
      parts.forEach(part -> all.add(new Guard(statement, part, parts.size() == 1)));
    }
  }

  /** A name on the statement's only expression is the statement's too. */
  private static Part whole(Statement statement) {
    Part body = statement.body();
    List<Part> parts = statement.parts();
    if (parts.size() != 1 || parts.get(0).whole().size() != body.whole().size()) {
      return body;
    }
    return parts.get(0);
  }

  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (int number = 0; number < all.size(); number++) {
      Guard guard = all.get(number);
      String selector =
          "wherefore_on(" + number + ", " + guard.indices() + ", " + guard.label() + ")";
      edits.addAll(Edit.guarding(guard.statement.file(), guard.part, selector));
    }
    return edits;
  }
}
