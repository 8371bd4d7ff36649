package dev.wherefore.owl.internal.datatype;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/** Sets of code points that the patterns of XML Schema name. No set is changed once it is made. */
final class CharacterClasses {
  static final int END = Character.MAX_CODE_POINT + 1;

  /** Those that a string may hold: the characters of XML 1.1. */
  static final BitSet XML = new BitSet();

  /** In the order of {@link Character#getType}. */
  private static final List<String> CATEGORIES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co - Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" ", -1));

  private static final Map<String, BitSet> NAMED = new ConcurrentHashMap<>();

  static {
    XML.set(1, 0xD800);
    XML.set(0xE000, 0xFFFE);
    XML.set(0x10000, END);
  }

  private CharacterClasses() {}

  static BitSet of(int... characters) {
    BitSet set = new BitSet();
    for (int character : characters) {
      set.set(character);
    }
    return set;
  }

  static BitSet not(BitSet set) {
    BitSet rest = (BitSet) set.clone();
    rest.flip(0, END);
    return rest;
  }

  /** Takes a general category such as Lu, or a block such as IsGreek. */
  static BitSet named(String name) {
    return NAMED.computeIfAbsent(name, CharacterClasses::find);
  }

  private static BitSet find(String name) {
    if (name.equals("IsPrivateUse")) {
      return where(character -> Character.getType(character) == Character.PRIVATE_USE);
    }
    if (name.matches("Is[a-zA-Z0-9-]+")) {
      Character.UnicodeBlock block = Character.UnicodeBlock.forName(name.substring(2));
      BitSet set = new BitSet();
      // Blocks are made of whole rows of 16.
      for (int row = 0; row < END; row += 16) {
        set.set(row, row + 16, block.equals(Character.UnicodeBlock.of(row)));
      }
      return set;
    }
    boolean[] wanted = new boolean[CATEGORIES.size()];
    for (int type = 0; type < wanted.length; type++) {
      wanted[type] = CATEGORIES.get(type).startsWith(name);
    }
    BitSet set = where(character -> wanted[Character.getType(character)]);
    if (set.isEmpty() || !name.matches("[A-Z][a-z]?")) {
      throw new IllegalArgumentException("no category of characters: " + name);
    }
    return set;
  }

  private static BitSet where(IntPredicate test) {
    BitSet set = new BitSet();
    for (int character = 0; character < END; character++) {
      if (test.test(character)) {
        set.set(character);
      }
    }
    return set;
  }
}
