package dev.wherefore.owl.internal.read.outline;

import dev.wherefore.owl.internal.read.Iris;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxTokenizer;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxTokenizer.Token;

/** The header and declarations of a Manchester file, which other files need before it is parsed. */
public final class ManchesterOutline {
  private static final Map<String, Character> FRAMES =
      Map.of(
          "class:",
          'C',
          "objectproperty:",
          'R',
          "dataproperty:",
          'D',
          "individual:",
          'I',
          "annotationproperty:",
          'A',
          "datatype:",
          'T');
  private static final Map<String, String> DISJOINTNESS =
      Map.of(
          "disjointclasses:",
          "DisjointClasses",
          "disjointunionof:",
          "DisjointUnion",
          "disjointproperties:",
          "DisjointProperties",
          "differentindividuals:",
          "DifferentIndividuals");

  public final List<String> ownIris = new ArrayList<>();
  public final List<String> imports = new ArrayList<>();

  private final String text;

  private final Map<String, String> prefixes = new HashMap<>(Ontology.STANDARD_PREFIXES);
  private final List<Token> tokens;

  /** Tells the terms of each declaration. Faults are left to the parser. */
  public ManchesterOutline(String file, String base, Terms terms, Repeats repeats) {
    // The tokenizer ends a comment only at a line feed, and looks past a backslash.
    String lines = file.replace("\r\n", "\n").replace('\r', '\n') + "\n";
    List<Token> written = new ManchesterOWLSyntaxTokenizer(lines).tokenize();
    text = resolved(lines, written, base);
    tokens = text.equals(lines) ? written : new ManchesterOWLSyntaxTokenizer(text).tokenize();
    String frame = "";
    for (int at = 0; at < tokens.size(); at++) {
      String keyword = word(at).toLowerCase(Locale.ROOT);
      Character sort = FRAMES.get(keyword);
      String disjointness = DISJOINTNESS.get(keyword);
      if (keyword.equals("prefix:")) {
        prefixes.put(word(at + 1), iri(word(at + 2)));
      } else if (keyword.equals("import:")) {
        imports.add(iri(word(at + 1)));
      } else if (keyword.equals("ontology:")) {
        for (int next = at + 1; word(next).startsWith("<"); next++) {
          ownIris.add(iri(word(next)));
        }
      } else if (sort != null) {
        frame = iri(word(afterAnnotations(at + 1)));
        if (!frame.startsWith(Repeats.EXPRESSION) && endsList(afterAnnotations(at + 1) + 1)) {
          terms.name(frame, sort);
        }
      } else if (disjointness != null) {
        List<String> arguments = operands(afterAnnotations(at + 1));
        if (disjointness.equals(Repeats.UNION)) {
          arguments.add(0, frame);
        }
        repeats.note(disjointness, arguments);
      }
    }
  }

  /** Makes each IRI absolute but those of imports, as OWL API would keep it as it is. */
  private static String resolved(String text, List<Token> tokens, String base) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int at = 1; at < tokens.size(); at++) {
      String word = tokens.get(at).getToken();
      String reference =
          word.startsWith("<") && word.endsWith(">") ? word.substring(1, word.length() - 1) : null;
      if (reference != null
          && !Iris.isAbsolute(reference)
          && !tokens.get(at - 1).getToken().equalsIgnoreCase("Import:")) {
        int start = text.indexOf(word, Math.max(copied, tokens.get(at).getPos() - 1));
        if (start >= 0) {
          result.append(text, copied, start + 1).append(Iris.resolve(base, reference));
          copied = start + word.length() - 1;
        }
      }
    }
    return copied == 0 ? text : result.append(text, copied, text.length()).toString();
  }

  /**
   * OWL API takes annotations and a disjoint union only at the start of a class's frame, though it
   * writes them later itself. Returns the text with the frame opened again before each, and with
   * the parentheses that OWL API needs around a filler such as {@code not B}.
   */
  String textForParser() {
    Map<Integer, String> before = new TreeMap<>();
    String frame = "";
    boolean inFacts = false;
    for (int at = 1; at < tokens.size(); at++) {
      String keyword = word(at).toLowerCase(Locale.ROOT);
      if (endsList(at) && !keyword.equals("annotations:")) {
        inFacts = keyword.equals("facts:");
      }
      if (FRAMES.containsKey(keyword) || keyword.equals("rule:") || keyword.equals("ontology:")) {
        frame = keyword.equals("class:") && endsList(at + 2) ? word(at + 1) : "";
      } else if (!frame.isEmpty()
          && (keyword.equals("disjointunionof:")
              || (keyword.equals("annotations:")
                  && !endsList(at - 1)
                  && !word(at - 1).equals(",")))) {
        before.merge(at, " Class: " + frame + " ", String::concat);
      } else if (!inFacts
          && takesFiller(at)
          && (is(at + 1, "not") || is(at + 1, "inverse") || restricts(at + 2))) {
        before.merge(at + 1, " (", String::concat);
        before.merge(afterPrimary(at + 1), ") ", (later, closer) -> closer + later);
      }
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Map.Entry<Integer, String> insertion : before.entrySet()) {
      int at = insertion.getKey();
      int start =
          word(at).isEmpty()
              ? -1
              : text.indexOf(word(at), Math.max(copied, tokens.get(at).getPos() - 1));
      start = start < 0 ? text.length() : start;
      result.append(text, copied, start).append(insertion.getValue());
      copied = start;
    }
    return result.append(text, copied, text.length()).toString();
  }

  private boolean is(int at, String keyword) {
    return word(at).equalsIgnoreCase(keyword);
  }

  private boolean counts(int at) {
    return (is(at, "min") || is(at, "max") || is(at, "exactly")) && word(at + 1).matches("\\d+");
  }

  private boolean restricts(int at) {
    return startsPrimary(at - 1)
        && !"({".contains(word(at - 1))
        && (is(at, "some") || is(at, "only") || is(at, "value") || is(at, "self") || counts(at));
  }

  private boolean takesFiller(int at) {
    return is(at, "some") || is(at, "only") || is(at, "not") || counts(at - 1);
  }

  private boolean startsPrimary(int at) {
    return !endsList(at)
        && !ManchesterParser.NO_OPERAND.contains(word(at).toLowerCase(Locale.ROOT));
  }

  /** Returns what follows a name, a restriction, a bracketed expression, or a negation of one. */
  private int afterPrimary(int from) {
    int at = from;
    while (startsPrimary(at)) {
      if (is(at, "not") || is(at, "inverse")) {
        at++;
        continue;
      }
      at = afterBrackets(at);
      at = is(at, "[") ? afterBrackets(at) : at;
      if (is(at, "self")) {
        return at + 1;
      } else if (is(at, "value")) {
        return at + (is(at + 2, "^") ? 5 : word(at + 2).startsWith("@") ? 3 : 2);
      } else if (!is(at, "some") && !is(at, "only") && !counts(at)) {
        break;
      }
      at += counts(at) ? 2 : 1;
    }
    return at;
  }

  private int afterBrackets(int from) {
    int at = from;
    int depth = 0;
    do {
      String word = word(at++);
      depth += word.length() != 1 ? 0 : "({[".contains(word) ? 1 : ")}]".contains(word) ? -1 : 0;
    } while (depth > 0 && !word(at).isEmpty());
    return at;
  }

  Set<String> vocabulary() {
    return tokens.stream().map(Token::getToken).collect(Collectors.toSet());
  }

  int line(int at) {
    return tokens.get(at).getRow();
  }

  String word(int at) {
    return at < tokens.size() - 1 ? tokens.get(at).getToken() : "";
  }

  boolean endsList(int at) {
    return word(at).isEmpty() || word(at).endsWith(":");
  }

  private int afterAnnotations(int from) {
    int at = from;
    if (word(at).equalsIgnoreCase("Annotations:")) {
      do {
        at = afterAnnotations(at + 1) + 2;
        at += word(at).equals("^") ? 3 : word(at).startsWith("@") ? 1 : 0;
      } while (word(at).equals(","));
    }
    return at;
  }

  private List<String> operands(int from) {
    List<String> operands = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int depth = 0;
    for (int at = from; ; at++) {
      String word = word(at);
      if (endsList(at) || (depth == 0 && word.equals(","))) {
        operands.add(words.size() == 1 ? words.get(0) : Repeats.EXPRESSION + words);
        words.clear();
        if (endsList(at)) {
          return operands;
        }
      } else if (word.length() == 1 && "({[]})".contains(word)) {
        depth += "({[".contains(word) ? 1 : -1;
        if (!"()".contains(word)) {
          words.add(word);
        }
      } else {
        words.add(iri(word));
      }
    }
  }

  String iri(String word) {
    return Repeats.iri(word, prefixes);
  }
}
