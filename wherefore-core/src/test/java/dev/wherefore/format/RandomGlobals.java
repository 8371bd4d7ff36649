package dev.wherefore.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every form of each global constraint of XCSP3-core, with random operands. */
final class RandomGlobals {
  /**
   * {@code $v3} is three different variables, {@code $c3} three constants, {@code $n3} three that
   * are not negative, {@code $p3} positive and {@code $d3} different ones, {@code $e3} expressions,
   * {@code $?} a condition, {@code $o} an order and {@code $t} transitions. {@code {a|b}} is a
   * choice.
   */
  static final List<String> FORMS =
      """
      <regular><list>$v3</list><transitions>$t</transitions><start>a</start><final>{a|b c}</final></regular>
      <mdd><list>$v2</list><transitions>(r,0,a)(r,$p1,b)(a,$c1,t)(b,$c1,t)(b,1,t)</transitions></mdd>
      <allDifferent>$e3</allDifferent>
      <allDifferent><list>x[]</list><list>y z</list>{|<except>(0,1)(1,1)</except>}</allDifferent>
      <allDifferent><matrix>(x[0],y)(z,x[1])</matrix><except>$d2</except></allDifferent>
      <allEqual>{$v3|$e2}</allEqual>
      <ordered><list>$v3</list>{|<lengths>$c2</lengths>|<lengths>$v2</lengths>}<operator>$o</operator></ordered>
      <lex><list>$v2</list>{<list>$c2</list>|<list>$v2</list><list>$v2</list>}<operator>$o</operator></lex>
      <lex><matrix>(x[0],y)(z,x[1])</matrix><operator>$o</operator></lex>
      <precedence>$v4</precedence>
      <precedence><list>$v4</list><values{| covered="true"}>$d2</values></precedence>
      <sum><list>{$v3|$e3}</list>{|<coeffs>$c3</coeffs>|<coeffs>$v3</coeffs>}$?</sum>
      <count><list>$v3</list><values>{$d2|$v1}</values>$?</count>
      <count><list>$e3</list><values>$d2</values>$?</count>
      <nValues><list>$v3</list>{|<except>$d1</except>}$?</nValues>
      <nValues><list>mul(y,999) mul(z,999) x[0]</list>$?</nValues>
      <cardinality><list>$v3</list><values{| closed="true"}>{$d2|$v2}</values><occurs>{1 2|$v2|0..1 1..3}</occurs></cardinality>
      <knapsack><list>$v3</list><weights>$p3</weights>$?<profits>$p3</profits>$?</knapsack>
      <binPacking><list>$v3</list><sizes>$p3</sizes>{$?|<limits>$p3</limits>|<loads>$v2</loads>}</binPacking>
      <binPacking><list>$v3</list><sizes>$p3</sizes><conditions{| startIndex="1"}>(le,2)(ge,z)</conditions></binPacking>
      <flow><list>$v3</list><balance>1 0 -1</balance><arcs>(1,2)(2,3)(1,3)</arcs>{|<weights>$p3</weights>$?}</flow>
      <maximum><list>{$v3|$e2}</list>$?</maximum>
      <minimum><list>{$v3|$e2}</list>$?</minimum>
      <maximum><list{| startIndex="1"}>$v3</list><index{| rank="first"| rank="last"}>$v1</index>{|$?}</maximum>
      <minimum><list>$v3</list><index{| rank="first"| rank="last"}>$v1</index>{|$?}</minimum>
      <maximumArg{| rank="first"| rank="last"}><list>$v3</list>$?</maximumArg>
      <minimumArg{| rank="first"| rank="last"}><list>$v3</list>$?</minimumArg>
      <element><list>$v3</list><value>{$c1|$v1}</value></element>
      <element><list{| startIndex="1"}>{$v3|$c3}</list><index>$v1</index>{<value>$v1</value>|$?}</element>
      <element><matrix>(0,1,2)(2,0,1)</matrix><index>y z</index><value>x[0]</value></element>
      <element><matrix>(x[0],x[1])(x[1],x[0])</matrix><index>y z</index>$?</element>
      <channel><list{| startIndex="1"}>$v3</list></channel>
      <channel><list{| startIndex="1"}>x[]</list><list{| startIndex="1"}>y z</list></channel>
      <channel><list>y</list><list>x[] z</list></channel>
      <channel><list{| startIndex="1"}>x[] y</list><value>z</value></channel>
      <circuit>{$v3|$v4}</circuit>
      <circuit><list>$v3</list><size>{2|$v1}</size></circuit>
      <noOverlap{| zeroIgnored="false"}><origins>$v3</origins><lengths>{$n3|$v3}</lengths></noOverlap>
      <noOverlap{| zeroIgnored="false"}><origins>(x[0],y)(z,x[1])</origins><lengths>{(1,2)(2,1)|(0,2)(3,3)|(y,z)(x[0],x[1])}</lengths></noOverlap>
      <cumulative><origins>$v3</origins><lengths>{$n3|$v3}</lengths><heights>{$n3|$v3}</heights>$?</cumulative>
      <cumulative><origins>x[]</origins><lengths>$p2</lengths>{|<ends>y z</ends>}<heights>$p2</heights><condition>({le|lt},{3|z})</condition></cumulative>
      <stretch><list>$v4</list><values>-1 0 1 2 3</values><widths>1..2 2..3 1..1 1..4 3..4</widths></stretch>
      <instantiation><list>$v2</list><values>$n2</values></instantiation>
      <slide{| circular="true"}><list{| offset="2"}>$v4</list><intension>le(%0,add(%1,1))</intension></slide>
      <slide><list collect="1">x[]</list><list>y z</list><intension>ne(%0,%1)</intension></slide>
      <group><count><list>%...</list><values>%0</values><condition>(ge,%1)</condition></count><args>$c1 1 $v3</args></group>
      """
          .lines()
          .toList();

  private final Random random;

  RandomGlobals(Random random) {
    this.random = random;
  }

  String fill(String form) {
    String chosen =
        Pattern.compile("\\{([^}]*)}")
            .matcher(form)
            .replaceAll(found -> pick(found.group(1)).replace("$", "\\$"));
    return Pattern.compile("\\$(.)(\\d?)").matcher(chosen).replaceAll(this::operands);
  }

  private String operands(MatchResult found) {
    int count = found.group(2).isEmpty() ? 0 : Integer.parseInt(found.group(2));
    return switch (found.group(1)) {
      case "v" -> different(RandomXcsp.VARIABLES, count);
      case "d" -> different(List.of("-1", "0", "1", "2"), count);
      case "c" -> some("-1|0|1|2", count, " ");
      case "n" -> some("0|1|2", count, " ");
      case "p" -> some("1|2|3", count, " ");
      case "e" ->
          different(List.of("add(y,1)", "dist(x[0],z)", "mul(x[1],y)", "lt(z,x[1])"), count);
      case "o" -> pick("lt|le|ge|gt");
      case "t" ->
          Stream.generate(
                  () -> "(" + pick("a|b|c") + "," + pick("0|1|2") + "," + pick("a|b|c") + ")")
              .limit(9)
              .collect(joining());
      default ->
          "<condition>("
              + (random.nextInt(4) == 0
                  ? pick("in,0..2|notin,1..2")
                  : pick("lt|le|ge|gt|eq|ne") + "," + pick("1|2|z"))
              + ")</condition>";
    };
  }

  private String different(List<String> all, int count) {
    List<String> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return String.join(" ", shuffled.subList(0, count));
  }

  private String some(String choices, int count, String separator) {
    return Stream.generate(() -> pick(choices)).limit(count).collect(joining(separator));
  }

  private String pick(String choices) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }
}
