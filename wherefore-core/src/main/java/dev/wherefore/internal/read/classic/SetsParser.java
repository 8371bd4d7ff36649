package dev.wherefore.internal.read.classic;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Tokens;
import dev.wherefore.internal.text.Decimals;
import dev.wherefore.logic.InputException;
import dev.wherefore.reduction.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads weighted sets: of the OR-Library, of CATS, or as {@code NAME WEIGHT: ELEMENTS} a line. */
public final class SetsParser {
  private static final Pattern NAMED = Pattern.compile("([^:]*[^:\\s])\\s+([^:\\s]+)\\s*:(.*)");

  private final Lines lines;
  private final List<BigDecimal> weights = new ArrayList<>();
  private final List<int[]> sets = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private int elements;

  public SetsParser(Lines lines) {
    this.lines = lines;
  }

  public SetsParser sets() throws InputException {
    return isNamed() ? named(false) : orLibrary(new Fields(lines));
  }

  public SetsParser bids() throws InputException {
    return isNamed() ? named(false) : cats(new Fields(lines));
  }

  public Problem cover() {
    return Problem.setCover(weights, sets, elements).withNames(names);
  }

  public Problem packing() {
    return Problem.setPacking(weights, sets).withNames(names);
  }

  public Problem coalitions() throws InputException {
    named(true);
    return Problem.coalitions(weights, sets, List.copyOf(numbers.keySet())).withNames(names);
  }

  private boolean isNamed() throws InputException {
    for (int ahead = 0; ; ahead++) {
      String line = lines.peek(ahead);
      if (line == null) {
        return false;
      }
      Tokens tokens = new Tokens(line);
      if (tokens.advance()
          && (!Fields.isComment(tokens)
              || (tokens.is("c") && line.matches("\\s*c\\s+[\\d.]+\\s*:.*")))) {
        return line.contains(":");
      }
    }
  }

  private SetsParser named(boolean signed) throws InputException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("%")) {
        Matcher parts = NAMED.matcher(text);
        Tokens number = new Tokens(parts.matches() ? parts.group(2) : "");
        BigDecimal weight = number.advance() ? number.decimal() : null;
        if (weight == null) {
          throw lines.error("expected 'NAME WEIGHT: MEMBERS', found " + Lines.quote(text));
        }
        Decimals.checked(signed ? weight.abs() : weight);
        weights.add(weight);
        names.add(parts.group(1).replaceAll("\\s+", " "));
        sets.add(members(new Tokens(parts.group(3).replace(',', ' ').replace(';', ' ')), signed));
      }
    }
    if (sets.isEmpty()) {
      throw lines.error(0, "there is no line 'NAME WEIGHT: MEMBERS'");
    }
    elements = numbers.size();
    return this;
  }

  private int[] members(Tokens words, boolean signed) throws InputException {
    IntList set = new IntList();
    while (words.advance() && words.first() != '#') {
      boolean absent = signed && words.first() == '!';
      if (absent && words.is("!")) {
        throw lines.error("an agent must follow '!' without a space");
      }
      int number =
          numbers.computeIfAbsent(
              words.word().substring(absent ? 1 : 0), unused -> numbers.size() + 1);
      set.add(absent ? -number : number);
    }
    if (signed && !IntArrays.any(set.toArray(), agent -> agent > 0)) {
      throw lines.error("a rule needs an agent that is present");
    }
    return set.toArray();
  }

  private SetsParser orLibrary(Fields fields) throws InputException {
    elements = fields.count("the number of rows");
    int columns = fields.count("the number of columns");
    List<IntList> rows = new ArrayList<>();
    for (int column = 1; column <= columns; column++) {
      weights.add(fields.weight("the cost of column " + column));
      rows.add(new IntList());
    }
    for (int row = 1; row <= elements; row++) {
      for (int left = fields.count("the number of columns in row " + row); left > 0; left--) {
        rows.get(fields.number("a column", 1, columns) - 1).add(row);
      }
    }
    fields.end();
    rows.forEach(ofColumn -> sets.add(ofColumn.toArray()));
    return this;
  }

  private SetsParser cats(Fields fields) throws InputException {
    int bids = -1;
    while (true) {
      if (fields.skip("goods") || fields.skip("dummy")) {
        elements += fields.count("a number of goods");
      } else if (fields.skip("bids")) {
        bids = fields.count("the number of bids");
      } else {
        break;
      }
    }
    if (bids < 0) {
      throw lines.error("expected the lines 'goods N' and 'bids N' of a CATS file");
    }
    while (sets.size() < bids) {
      names.add("bid " + fields.word("bid " + (sets.size() + 1) + " of " + bids));
      weights.add(fields.weight("a price"));
      IntList goods = new IntList();
      for (fields.stayOnLine("a good or '#'");
          !fields.skip("#");
          fields.stayOnLine("a good or '#'")) {
        goods.add(fields.number("a good", 0, elements - 1));
      }
      sets.add(goods.toArray());
    }
    fields.end();
    return this;
  }
}
