package dev.wherefore.internal.cardinality;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Boolean formula over literals. Immutable, and equal only to itself. */
public final class Expression {
  public static final Expression TRUE = new Expression(Kind.AND, 0, List.of(), false);
  public static final Expression FALSE = TRUE.opposite();

  enum Kind {
    VARIABLE,
    AND,
    AT_LEAST
  }

  final Kind kind;

  /** The variable, or how many of the parts must hold. */
  final int number;

  final List<Expression> parts;
  final boolean negated;
  private @Nullable Expression opposite;

  private Expression(Kind kind, int number, List<Expression> parts, boolean negated) {
    this.kind = kind;
    this.number = number;
    this.parts = parts;
    this.negated = negated;
  }

  public static Expression of(int literal) {
    return new Expression(Kind.VARIABLE, Math.abs(literal), List.of(), literal < 0);
  }

  /** Returns the literal that this is, or 0 if it is anything else. */
  public int literal() {
    return kind != Kind.VARIABLE ? 0 : negated ? -number : number;
  }

  public Expression opposite() {
    if (opposite == null) {
      opposite = new Expression(kind, number, parts, !negated);
      opposite.opposite = this;
    }
    return opposite;
  }

  public static Expression and(List<Expression> parts) {
    List<Expression> open = new ArrayList<>(parts.size());
    for (Expression part : parts) {
      if (part == FALSE) {
        return FALSE;
      }
      if (part != TRUE) {
        open.add(part);
      }
    }
    return open.isEmpty()
        ? TRUE
        : open.size() == 1 ? open.get(0) : new Expression(Kind.AND, 0, open, false);
  }

  public static Expression or(List<Expression> parts) {
    return and(opposites(parts)).opposite();
  }

  public Expression and(Expression other) {
    return and(List.of(this, other));
  }

  public Expression implies(Expression other) {
    return and(other.opposite()).opposite();
  }

  public Expression iff(Expression other) {
    return implies(other).and(other.implies(this));
  }

  public static Expression atLeast(long count, List<Expression> parts) {
    if (count <= 0 || count > parts.size()) {
      return count <= 0 ? TRUE : FALSE;
    }
    if (count == 1 || count == parts.size()) {
      return count == 1 ? or(parts) : and(parts);
    }
    return new Expression(Kind.AT_LEAST, (int) count, List.copyOf(parts), false);
  }

  public static Expression atMost(long count, List<Expression> parts) {
    return atLeast(count + 1, parts).opposite();
  }

  public static Expression exactly(long count, List<Expression> parts) {
    return atLeast(count, parts).and(atMost(count, parts));
  }

  static List<Expression> opposites(List<Expression> parts) {
    List<Expression> opposites = new ArrayList<>(parts.size());
    parts.forEach(part -> opposites.add(part.opposite()));
    return opposites;
  }
}
