package dev.wherefore.internal.read.xcsp;

import dev.wherefore.internal.read.Expansion;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Ranges;
import dev.wherefore.internal.read.XmlElement;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import dev.wherefore.model.VariableArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The variables, arrays and symbols of an instance. */
final class Names {
  final Expansion expansion = new Expansion();
  private final ConstraintModel.Builder model;
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<String, Grid> arrays = new HashMap<>();
  private final Map<String, Expr> symbols = new HashMap<>();
  private final Set<Expr> symbolic = new HashSet<>();
  private final Map<Expr, Ranges> domains = new HashMap<>();

  Names(ConstraintModel.Builder model) {
    this.model = model;
  }

  void declare(XmlElement declaration) {
    String id = declaration.attribute("id");
    String type = declaration.attribute("type");
    if (!declaration.name.equals("var") && !declaration.name.equals("array")) {
      throw Words.expected("<var> or <array>", declaration.tag());
    }
    if (id.isEmpty() || Words.isNumeric(id)) {
      throw Words.expected("a name as the id", id);
    }
    Words.require(
        !variables.containsKey(id) && !arrays.containsKey(id),
        Lines.quote(id) + " is declared twice");
    Words.require(
        List.of("", "integer", "symbolic").contains(type),
        "variables of type " + type + " are not supported");
    if (declaration.name.equals("array")) {
      declareArray(id, declaration, type.equals("symbolic"));
    } else {
      Words.require(declaration.children.isEmpty(), "a <var> holds only its values");
      model.declare(domain(declaration.text, type.equals("symbolic")).apply(id));
    }
  }

  private void declareArray(String id, XmlElement array, boolean ofSymbols) {
    Words.require(
        List.of("", "0").contains(array.attribute("startIndex")),
        "the attribute startIndex of <array> is not supported");
    Grid grid = Grid.of(id, array.attribute("size"));
    arrays.put(id, grid);
    List<String> all = grid.cells("[]".repeat(grid.sizes.length), expansion);
    Map<String, Function<String, Variable>> own = new HashMap<>();
    Function<String, Variable> others =
        array.children.isEmpty() ? domain(array.text, ofSymbols) : null;
    for (XmlElement part : array.children) {
      if (!part.name.equals("domain") || !part.children.isEmpty()) {
        throw Words.expected("a <domain> with values", part.tag());
      }
      Function<String, Variable> domain = domain(part.text, ofSymbols);
      for (String word : Words.of(part.attribute("for"))) {
        if (word.equals("others") && others == null) {
          others = domain;
        } else {
          // An alias of another array brings that array's name along.
          int bracket = Math.max(0, word.indexOf('['));
          for (String cell : grid.cells(word.substring(bracket), expansion)) {
            Words.require(own.put(cell, domain) == null, cell + " has two domains");
          }
        }
      }
    }
    List<Variable> cells = new ArrayList<>();
    for (String cell : all) {
      Function<String, Variable> domain = own.getOrDefault(cell, others);
      if (domain != null) {
        cells.add(domain.apply(cell));
      }
    }
    if (cells.size() < all.size() || cells.isEmpty()) {
      cells.forEach(model::declare);
    } else {
      List<List<String>> indices =
          Arrays.stream(grid.sizes)
              .mapToObj(size -> IntStream.range(0, size).mapToObj(Integer::toString).toList())
              .toList();
      model.declare(new VariableArray(id, indices, cells));
    }
  }

  /** Returns what makes a variable with these values. */
  private Function<String, Variable> domain(String text, boolean ofSymbols) {
    List<String> words = Words.of(text);
    Words.require(!text.contains("infinity") || ofSymbols, "a domain must be finite");
    Map<Long, String> named = new HashMap<>();
    for (String word : ofSymbols ? words : List.<String>of()) {
      Expr symbol = symbols.computeIfAbsent(word, unused -> Expr.of(symbols.size()));
      symbolic.add(symbol);
      named.put(symbol.lowerBound(), word);
    }
    Ranges values = Words.ranges(ofSymbols ? List.of() : words);
    return id -> {
      Words.require(!named.isEmpty() || values.size() > 0, id + " has no values");
      expansion.add(Expansion.PARTS_PER_VARIABLE + words.size());
      Variable variable =
          ofSymbols ? Variable.enumerated(id, named) : values.variable(id, model::hard);
      variables.put(id, variable);
      if (ofSymbols) {
        symbolic.add(variable);
      } else {
        domains.put(variable, values);
      }
      return variable;
    };
  }

  /** Splits a list, and spells out {@code x[]} and {@code 1x3}. */
  List<String> list(String text) {
    List<String> all = new ArrayList<>();
    for (String word : Words.of(text)) {
      int bracket = word.indexOf('[');
      Grid grid =
          bracket < 0 || variables.containsKey(word)
              ? null
              : arrays.get(word.substring(0, bracket));
      int times = Words.isNumeric(word) || word.startsWith("*") ? word.indexOf('x') : -1;
      if (grid != null && (word.contains("[]") || word.contains(".."))) {
        // Cells without a domain do not exist.
        grid.cells(word.substring(bracket), expansion).stream()
            .filter(variables::containsKey)
            .forEach(all::add);
      } else if (times > 0) {
        long count = Words.integer(word.substring(times + 1));
        Words.require(count >= 0, Lines.quote(word) + " has a negative count");
        expansion.add((double) count);
        all.addAll(Collections.nCopies((int) count, word.substring(0, times)));
      } else {
        all.add(word);
      }
    }
    expansion.add(all.size());
    return all;
  }

  /** Reads rows in brackets, or a compact form with two open dimensions. */
  List<List<String>> matrix(String text) {
    int bracket = text.indexOf('[');
    Grid grid = bracket < 0 ? null : arrays.get(text.substring(0, bracket));
    if (grid == null) {
      return Words.tuples(text, row -> list(String.join(" ", row)));
    }
    List<String> cells = grid.cells(text.substring(bracket), expansion);
    int length = grid.rowLength(text.substring(bracket));
    List<List<String>> rows = new ArrayList<>();
    for (int start = 0; start < cells.size(); start += length) {
      rows.add(cells.subList(start, start + length));
    }
    return rows;
  }

  /** Returns a variable, a symbol or an integer. */
  Expr leaf(String word) {
    Expr known = variables.containsKey(word) ? variables.get(word) : symbols.get(word);
    if (known == null && !Words.isNumeric(word)) {
      throw new IllegalArgumentException(
          Lines.quote(word) + " is no declared variable and no integer");
    }
    return known == null || (Words.isNumeric(word) && symbolic.contains(known))
        ? Expr.of(Words.integer(word))
        : known;
  }

  /** Returns the number behind a value of this term. A symbol that no variable has gets -1. */
  long value(String word, Expr term) {
    if (!isSymbolic(term)) {
      return Words.integer(word);
    }
    Expr symbol = symbols.get(word);
    return symbol == null ? -1 : symbol.lowerBound();
  }

  boolean isSymbolic(Expr term) {
    return symbolic.contains(term);
  }

  /**
   * Returns, rising, the values that the variables may have and those within the others' bounds.
   */
  long[] values(List<Expr> terms) {
    Set<Long> all = new TreeSet<>();
    for (Expr term : terms) {
      Ranges own = domains.get(term);
      own =
          own == null
              ? new Ranges(List.of(new long[] {term.lowerBound(), term.upperBound()}))
              : own;
      expansion.add(own.size());
      Arrays.stream(own.values()).forEach(all::add);
    }
    return all.stream().mapToLong(Long::longValue).toArray();
  }
}
