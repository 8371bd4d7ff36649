package dev.wherefore.internal.read.why;

import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.util.List;

/** What an expression stands for. */
sealed interface Value permits Value.Term, Value.Table, Members {
  enum Sort {
    TRUTH,
    NUMBER,
    /** A value that is a name, which the expression gives by its code. */
    SYMBOL
  }

  /** One value, which may depend on variables. */
  record Term(Sort sort, Expr expr) implements Value {
    static Term truth(Expr condition) {
      return new Term(Sort.TRUTH, condition);
    }

    static Term number(Expr number) {
      return new Term(Sort.NUMBER, number);
    }

    /** A variable with one value is a variable still, and a division by 0 is no constant. */
    boolean isConstant() {
      return expr.lowerBound() == expr.upperBound()
          && !(expr instanceof Variable)
          && (sort == Sort.TRUTH || expr.ge(expr.lowerBound()).lowerBound() == 1);
    }

    long constant() {
      return expr.lowerBound();
    }
  }

  /** An array, with the last dimension running fastest. */
  record Table(List<Members> dimensions, List<Value> cells) implements Value {}
}
