package dev.wherefore.cli.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A piece of OWL's functional syntax.
 *
 * @param head a keyword, or all of a name, number or literal
 */
record Term(String head, List<Term> args) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)<.*?>(?=[ )])|\"(?:[^\"\\\\]++|\\\\.)*+\"(?:\\^\\^<[^>]*>|[^ ()]*)|[^ ()]*\\(|\\)|[^ ()]+");

  static Term parse(String text) {
    return arguments(TOKEN.matcher(text)).get(0);
  }

  private static List<Term> arguments(Matcher tokens) {
    List<Term> terms = new ArrayList<>();
    while (tokens.find() && !tokens.group().equals(")")) {
      String token = tokens.group();
      terms.add(
          token.endsWith("(")
              ? new Term(token.substring(0, token.length() - 1), arguments(tokens))
              : new Term(token, List.of()));
    }
    return terms;
  }

  Term arg(int index) {
    return args.get(index);
  }

  boolean isLeaf() {
    return args.isEmpty();
  }
}
