package dev.wherefore.owl.internal.datatype;

import static dev.wherefore.owl.internal.datatype.CharacterClasses.named;
import static dev.wherefore.owl.internal.datatype.CharacterClasses.not;

import dev.wherefore.owl.internal.syntax.DataValues;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Parses a regular expression of XML Schema 1.1 (part 2, appendix G). */
final class XsdRegex {
  /** A parsed expression. */
  interface Expression {
    /** Adds states that match it and then go on to a given state. Returns the first. */
    int addTo(Nfa nfa, int next);
  }

  private static final int END = -1;
  private static final int UNBOUNDED = -1;
  private static final int MAX_DEPTH = 200;
  private static final String ESCAPABLE = "nrt\\|.?*+(){}-[]^";

  private final int[] text;
  private int at;
  private int depth;

  private XsdRegex(String pattern) {
    text = pattern.codePoints().toArray();
  }

  /** What is not in that dialect is an {@link IllegalArgumentException}. */
  static Expression parse(String pattern) {
    XsdRegex parser = new XsdRegex(pattern);
    Expression whole = parser.choice();
    parser.require(parser.peek(0) == END);
    return whole;
  }

  private Expression choice() {
    require(++depth <= MAX_DEPTH);
    List<Expression> branches = new ArrayList<>();
    do {
      branches.add(branch());
    } while (accept('|'));
    depth--;
    return (nfa, next) ->
        nfa.fork(branches.stream().mapToInt(branch -> branch.addTo(nfa, next)).toArray());
  }

  private Expression branch() {
    List<Expression> pieces = new ArrayList<>();
    while (peek(0) != END && peek(0) != '|' && peek(0) != ')') {
      pieces.add(quantified(atom()));
    }
    return (nfa, next) -> {
      int state = next;
      for (int i = pieces.size() - 1; i >= 0; i--) {
        state = pieces.get(i).addTo(nfa, state);
      }
      return state;
    };
  }

  private Expression quantified(Expression atom) {
    if (accept('?')) {
      return repeat(atom, 0, 1);
    } else if (accept('*')) {
      return repeat(atom, 0, UNBOUNDED);
    } else if (accept('+')) {
      return repeat(atom, 1, UNBOUNDED);
    } else if (!accept('{')) {
      return atom;
    }
    int least = number();
    int most = !accept(',') ? least : peek(0) == '}' ? UNBOUNDED : number();
    require(accept('}') && (most == UNBOUNDED || least <= most));
    return repeat(atom, least, most);
  }

  private static Expression repeat(Expression atom, int least, int most) {
    return (nfa, next) -> {
      int state = most == UNBOUNDED ? nfa.loop(atom, next) : next;
      for (int i = least; i < most; i++) {
        state = nfa.fork(atom.addTo(nfa, state), next);
      }
      for (int i = 0; i < least; i++) {
        state = atom.addTo(nfa, state);
      }
      return state;
    };
  }

  private int number() {
    int start = at;
    long value = 0;
    while (peek(0) >= '0' && peek(0) <= '9') {
      value = Math.min(Integer.MAX_VALUE, 10 * value + take() - '0');
    }
    require(at > start);
    return (int) value;
  }

  private Expression atom() {
    if (accept('(')) {
      Expression inner = choice();
      require(accept(')'));
      return inner;
    }
    BitSet characters = characters();
    return (nfa, next) -> nfa.step(characters, next);
  }

  private BitSet characters() {
    if (accept('[')) {
      return group();
    } else if (accept('.')) {
      return not(CharacterClasses.of('\n', '\r'));
    } else if (isAtClassEscape()) {
      return classEscape();
    }
    require("?*+{}".indexOf(peek(0)) < 0);
    return CharacterClasses.of(single());
  }

  /** Reads what follows an opening bracket. */
  private BitSet group() {
    require(++depth <= MAX_DEPTH);
    boolean negated = accept('^');
    BitSet listed = new BitSet();
    do {
      addPart(listed);
    } while (peek(0) != ']' && !isAtSubtraction(0));
    BitSet set = negated ? not(listed) : listed;
    if (accept('-') && accept('[')) {
      set.andNot(group());
    }
    require(accept(']'));
    depth--;
    return set;
  }

  private void addPart(BitSet set) {
    if (isAtClassEscape()) {
      set.or(classEscape());
      return;
    }
    boolean hyphen = peek(0) == '-';
    int first = single();
    int last = first;
    if (peek(0) == '-' && peek(1) != ']' && !isAtSubtraction(0) && !isAtSubtraction(1)) {
      at++;
      require(!hyphen && peek(0) != '-' && !isAtClassEscape());
      last = single();
      require(first <= last);
    }
    set.set(first, last + 1);
  }

  private boolean isAtSubtraction(int ahead) {
    return peek(ahead) == '-' && peek(ahead + 1) == '[';
  }

  private boolean isAtClassEscape() {
    return peek(0) == '\\' && ESCAPABLE.indexOf(peek(1)) < 0;
  }

  private int single() {
    int character = take();
    require(character != '[' && character != ']');
    if (character != '\\') {
      return character;
    }
    int escaped = take();
    return escaped == 'n' ? '\n' : escaped == 'r' ? '\r' : escaped == 't' ? '\t' : escaped;
  }

  private BitSet classEscape() {
    at++;
    int letter = take();
    require("sSiIcCdDwWpP".indexOf(letter) >= 0);
    BitSet set =
        switch (Character.toLowerCase(letter)) {
          case 's' -> CharacterClasses.of(' ', '\t', '\n', '\r');
          case 'i' -> new XsdRegex(":" + DataValues.NAME_START + "]").group();
          case 'c' -> new XsdRegex(":" + DataValues.NAME_PART + "]").group();
          case 'd' -> named("Nd");
          case 'w' -> new XsdRegex("^\\p{P}\\p{Z}\\p{C}]").group();
          default -> property();
        };
    return Character.isUpperCase(letter) ? not(set) : set;
  }

  private BitSet property() {
    require(accept('{'));
    StringBuilder name = new StringBuilder();
    while (!accept('}')) {
      name.appendCodePoint(take());
    }
    return named(name.toString());
  }

  private int peek(int ahead) {
    return at + ahead < text.length ? text[at + ahead] : END;
  }

  private int take() {
    require(at < text.length);
    return text[at++];
  }

  private boolean accept(char expected) {
    boolean found = peek(0) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("no pattern of XML Schema, at character " + (at + 1));
    }
  }
}
