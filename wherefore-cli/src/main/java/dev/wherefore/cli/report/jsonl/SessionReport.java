package dev.wherefore.cli.report.jsonl;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Report;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.configuration.Choice;
import dev.wherefore.configuration.Forced;
import dev.wherefore.configuration.Reason;
import dev.wherefore.configuration.Snapshot;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of a session: one line for each request, which leaves at once. */
public final class SessionReport implements Report {
  private final Output out;
  private final JsonLines lines;
  private final JsonGenerator json;
  private @Nullable Object id;

  public SessionReport(Output out) throws IOException {
    this.out = out;
    lines = new JsonLines(out);
    json = lines.json;
  }

  /** Sets what the next answer repeats of its request: a string, a number or nothing. */
  public void answering(@Nullable Object request) {
    id = request;
  }

  private void answer(String kind, JsonLines.Fields fields) {
    lines.object(
        kind,
        () -> {
          if (id != null) {
            json.writeObjectField("id", id);
          }
          fields.write();
        });
    try {
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Answers a search, which says so if it was stopped, or why it has no result. */
  private void answer(String kind, Outcome<?> outcome, JsonLines.Fields fields) {
    answer(
        kind,
        () -> {
          fields.write();
          if (outcome.status() != Status.COMPLETE) {
            json.writeStringField("status", Summary.word(outcome.status()));
          }
          if (outcome.reason().isPresent()) {
            json.writeStringField("message", outcome.reason().get());
          }
        });
  }

  public void state(Outcome<Forced> outcome) {
    answer(
        "state",
        outcome,
        () -> {
          boolean known =
              outcome.best().isPresent()
                  ? Summary.hasEnded(outcome.status())
                  : outcome.status() == Status.COMPLETE;
          json.writeObjectField("consistent", known ? outcome.best().isPresent() : null);
          lines.texts("true", outcome.best().map(Forced::trueNames).orElse(List.of()));
          lines.texts("false", outcome.best().map(Forced::falseNames).orElse(List.of()));
        });
  }

  public void reason(Outcome<Reason> outcome) {
    if (outcome.best().isEmpty()) {
      answer("none", outcome, () -> {});
      return;
    }
    Reason reason = outcome.best().get();
    answer(
        "reason",
        outcome,
        () -> {
          choices(reason.choices());
          lines.constraints(reason.constraints());
          lines.exact("cost", reason.cost());
          json.writeBooleanField("conflict", reason.value().isEmpty());
          if (reason.value().isPresent()) {
            json.writeBooleanField("value", reason.value().get());
          }
        });
  }

  public void repairs(List<Subset<Choice>> repairs, Outcome<?> outcome) {
    answer(
        "repairs",
        outcome,
        () -> {
          json.writeArrayFieldStart("repairs");
          for (Subset<Choice> repair : repairs) {
            json.writeStartObject();
            choices(repair.members());
            lines.exact("cost", repair.cost());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private void choices(List<Choice> choices) throws IOException {
    lines.texts("choices", choices.stream().map(Choice::name).toList());
    json.writeArrayFieldStart("values");
    for (Choice choice : choices) {
      json.writeBoolean(choice.value());
    }
    json.writeEndArray();
  }

  public void names(List<String> names) {
    answer("names", () -> lines.texts("names", names));
  }

  public void saved(Snapshot state) {
    answer(
        "saved",
        () -> {
          choices(state.choices());
          lines.texts("names", state.constraints().stream().map(Item::name).toList());
        });
  }

  public void error(long line, String message) {
    answer(
        "error",
        () -> {
          json.writeNumberField("line", line);
          json.writeStringField("message", message);
        });
  }

  @Override
  public int end(Summary summary) {
    lines.object("summary", () -> lines.summarise(summary, () -> {}));
    return ExitCode.of(summary.status());
  }
}
