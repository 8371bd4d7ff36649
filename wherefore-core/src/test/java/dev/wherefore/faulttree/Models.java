package dev.wherefore.faulttree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.format.FaultTreeReader;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Pieces of fault tree files. */
final class Models {
  static final double HOURS = 1000;

  private Models() {}

  /** The files are called f1, f2 and so on. */
  static FaultTree read(Options options, String... files) throws IOException {
    List<ModelSource> sources = new ArrayList<>();
    for (String text : files) {
      sources.add(
          ModelSource.of(
              new ByteArrayInputStream(text.getBytes(UTF_8)), "f" + (sources.size() + 1)));
    }
    return FaultTreeReader.read(sources, OptionalDouble.of(HOURS), options);
  }

  static FaultTree read(String... files) throws IOException {
    return read(Options.defaults(), files);
  }

  static List<String> cutSets(CutSets question) {
    List<String> found = new ArrayList<>();
    question.analyse(Options.defaults().withVerify(true), set -> found.add(set.toString()));
    return found;
  }

  /** Each part is on a line of its own, from line 2. */
  static String model(String... parts) {
    return "<opsa-mef><define-fault-tree name='T'>\n"
        + String.join("\n", parts)
        + "\n</define-fault-tree></opsa-mef>";
  }

  static String gate(String name, String formula) {
    return "<define-gate name='" + name + "'>" + formula + "</define-gate>";
  }

  static String basic(String name, String expression) {
    return "<define-basic-event name='" + name + "'>" + expression + "</define-basic-event>";
  }

  static String parameter(String name, String expression) {
    return "<define-parameter name='" + name + "'>" + expression + "</define-parameter>";
  }

  static String group(String model, int members, String factors) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < members; i++) {
      all.append("<basic-event name='m").append(i).append("'/>");
    }
    return ("<define-CCF-group name='G' model='" + model + "'>")
        + (xml("members", all) + xml("distribution", 0.07) + xml("factors", factors))
        + "</define-CCF-group>";
  }

  /** A number stands for itself, and a plain word for the event of that name. */
  static String xml(String tag, Object... children) {
    StringBuilder all = new StringBuilder("<" + tag + ">");
    for (Object child : children) {
      all.append(
          child instanceof Number
              ? "<float value='" + child + "'/>"
              : child.toString().matches("[\\w.]+") ? "<event name='" + child + "'/>" : child);
    }
    return all + "</" + tag.replaceFirst(" .*", "") + ">";
  }

  static String number(double value) {
    return "<float value='" + value + "'/>";
  }
}
