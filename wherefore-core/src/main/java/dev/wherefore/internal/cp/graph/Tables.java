package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the clauses of tables. These are many and large, so no nodes are made for their rows. */
final class Tables {
  private static final int TRUE = Flattener.TRUE;

  private final Flattener out;
  private final Map<Node, Column> columns = new HashMap<>();

  Tables(Flattener out) {
    this.out = out;
  }

  /** Says that no row matches, unless one of the literals holds. */
  void forbid(Node table, int[] unless) {
    int arity = table.parts.length;
    int[] matches = matches(table);
    for (int start = 0; start < matches.length; start += arity) {
      out.clause(unless, IntArrays.negated(Arrays.copyOfRange(matches, start, start + arity)));
    }
  }

  /** The support encoding (Bacchus 2007). With two columns, a row is the value in the other. */
  void require(Node table, int[] unless) {
    int arity = table.parts.length;
    long[] cells = table.numbers;
    int[] matches = matches(table);
    boolean pairs = arity == 2;
    for (long cell : cells) {
      pairs &= cell != Node.ANY;
    }
    int[] rows = new int[cells.length / arity];
    for (int row = 0; !pairs && row < rows.length; row++) {
      rows[row] = all(Arrays.copyOfRange(matches, row * arity, (row + 1) * arity));
    }
    if (!pairs) {
      out.clause(unless, rows);
    }
    for (int column = 0; column < arity; column++) {
      Map<Long, IntList> supports = new LinkedHashMap<>();
      for (int row = 0; row < rows.length; row++) {
        supports
            .computeIfAbsent(cells[row * arity + column], unused -> new IntList())
            .add(pairs ? matches[2 * row + 1 - column] : rows[row]);
      }
      IntList wild = supports.remove(Node.ANY);
      int[] excuses = wild == null ? unless : IntArrays.concat(unless, any(wild.toArray()));
      Node term = table.parts[column];
      long[] listed = new long[supports.size()];
      int size = 0;
      for (Map.Entry<Long, IntList> entry : supports.entrySet()) {
        listed[size++] = entry.getKey();
        entry.getValue().add(-column(term).is(entry.getKey()));
        out.clause(excuses, entry.getValue().toArray());
      }
      out.require(Conditions.in(term, Domain.of(listed)), excuses);
    }
  }

  /** Returns for each cell the literal that its term has its value. */
  private int[] matches(Node table) {
    int arity = table.parts.length;
    int[] matches = new int[table.numbers.length];
    for (int place = 0; place < arity; place++) {
      Column column = column(table.parts[place]);
      for (int cell = place; cell < matches.length; cell += arity) {
        matches[cell] = table.numbers[cell] == Node.ANY ? TRUE : column.is(table.numbers[cell]);
      }
    }
    return matches;
  }

  /** Returns a literal that implies all of these. */
  private int all(int[] literals) {
    int gate = out.newVariable();
    out.later(
        () -> {
          for (int literal : literals) {
            out.clause(Flattener.ALWAYS, -gate, literal);
          }
          if (out.exact) {
            out.clause(IntArrays.negated(literals), gate);
          }
        });
    return gate;
  }

  /** Returns a literal that implies one of these. */
  private int any(int[] literals) {
    if (out.exact) {
      return -all(IntArrays.negated(literals));
    }
    int gate = out.newVariable();
    out.later(() -> out.clause(literals, -gate));
    return gate;
  }

  private Column column(Node term) {
    return columns.computeIfAbsent(term, Column::new);
  }

  private final class Column {
    private final Cases cases;
    private final Map<Long, Integer> literals = new HashMap<>();

    Column(Node term) {
      cases = new Cases(term);
    }

    int is(long value) {
      Integer literal = literals.get(value);
      if (literal == null) {
        literal = out.literal(out.graph.add(cases.is(value)), true, true);
        literals.put(value, literal);
      }
      return literal;
    }
  }
}
