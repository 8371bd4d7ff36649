package dev.wherefore.models.internal.minizinc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The parts of a model that get a selector, numbered from 0. */
final class Guards {
  /** A part, or a whole statement. */
  record Guard(Statement statement, Part part, boolean isOnlyOne) {
    String indices() {
      return indices(part.loops());
    }

    /** Returns an expression for the values of the loops, each followed by a tab. */
    static String indices(List<String> loops) {
      // A loop over variables has no value to show, so its turns stay together.
      return loops.stream()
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

  private final List<Statement> statements;

  Guards(ModelFiles files, boolean statementsOnly) {
    statements = files.statements;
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

  /** Returns one instance that stands for all of a statement. */
  Instance wholeInstance(Statement statement) {
    return new Instance(
        all.size() + statement.number(), new Guard(statement, statement.body(), true), "", "");
  }

  boolean isSplit(Statement statement) {
    return all.stream()
        .anyMatch(
            guard ->
                guard.statement.equals(statement)
                    && (!guard.isOnlyOne || !guard.part.loops().isEmpty()));
  }

  /** Returns the edits that guard these statements, and take out all others. */
  List<Edit> edits(List<Statement> kept) {
    Set<Statement> stay = new HashSet<>(kept);
    List<Edit> edits =
        Restriction.removing(statements.stream().filter(one -> !stay.contains(one)).toList());
    for (int number = 0; number < all.size(); number++) {
      Guard guard = all.get(number);
      if (stay.contains(guard.statement)) {
        String selector =
            "wherefore_on(" + number + ", " + guard.indices() + ", " + guard.label() + ")";
        edits.addAll(Edit.guarding(guard.statement.file(), guard.part, selector));
      }
    }
    return edits;
  }
}
