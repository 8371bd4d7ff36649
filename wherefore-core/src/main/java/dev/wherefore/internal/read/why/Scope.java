package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.why.Lexer.Token;
import dev.wherefore.internal.read.why.Value.Sort;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.logic.InputException;
import dev.wherefore.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that are declared so far, and the indices of the loops that are running. */
final class Scope {
  final Expansion expansion = new Expansion();

  /** Outermost first. */
  final Map<String, Term> indices = new LinkedHashMap<>();

  private final Map<String, Value> names = new HashMap<>();
  private final List<String> wordOfCode = new ArrayList<>();

  /** Numbers that stand beside names in a domain have a code too. */
  private final Map<Long, Long> codeOfNumber = new LinkedHashMap<>();

  @Nullable Value find(String name) {
    Value declared = names.get(name);
    return declared == null ? indices.get(name) : declared;
  }

  void requireNew(Token name, Lexer lexer) throws InputException {
    if (find(name.text()) != null) {
      throw lexer.error(name, Lines.quote(name.text()) + " is declared already");
    }
  }

  void declare(Token name, Value meaning, Lexer lexer) throws InputException {
    requireNew(name, lexer);
    names.put(name.text(), meaning);
  }

  /** Makes a name a value, unless it means something already. */
  void declareSymbol(String name) {
    if (find(name) == null) {
      names.put(name, new Term(Sort.SYMBOL, Expr.of(newCode(name))));
    }
  }

  /** Tells whether a name is a value itself, and does not just stand for one. */
  boolean isSymbol(String name) {
    return names.get(name) instanceof Term term
        && term.sort() == Sort.SYMBOL
        && term.isConstant()
        && word(term).equals(name);
  }

  long code(Term constant) {
    return constant.sort() == Sort.SYMBOL
        ? constant.constant()
        : codeOfNumber.computeIfAbsent(constant.constant(), number -> newCode(number.toString()));
  }

  private long newCode(String word) {
    wordOfCode.add(word);
    return wordOfCode.size() - 1L;
  }

  String word(Term constant) {
    return switch (constant.sort()) {
      case TRUTH -> String.valueOf(constant.constant() != 0);
      case NUMBER -> String.valueOf(constant.constant());
      case SYMBOL -> wordOfCode.get((int) constant.constant());
    };
  }

  /** Says that two terms have the same value or, if not {@code same}, different ones. */
  Expr compare(Term left, Term right, boolean same) {
    if ((left.sort() == Sort.SYMBOL) == (right.sort() == Sort.SYMBOL)) {
      return same ? left.expr().eq(right.expr()) : left.expr().ne(right.expr());
    }
    Expr symbol = (left.sort() == Sort.SYMBOL ? left : right).expr();
    Expr number = (left.sort() == Sort.SYMBOL ? right : left).expr();
    List<Expr> ways = new ArrayList<>();
    codeOfNumber.forEach((value, code) -> ways.add(symbol.eq(code).and(number.eq(value))));
    expansion.add(ways.size());
    return same ? Expr.any(ways) : Expr.any(ways).not();
  }

  Expr contains(Members set, Term term) {
    if (set.numbers != null && term.sort() != Sort.SYMBOL) {
      return set.numbers.contain(term.expr());
    }
    return Expr.any(
        set.list(expansion).stream().map(member -> compare(term, member, true)).toList());
  }
}
