package dev.wherefore.format;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.steps.StepProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** A {@link ModelFormat} of another module, for the reading of one source. */
record AddedFormat(ModelFormat service, ModelSource source, Options options) implements Format {
  static List<Format> all(ModelSource source, Options options) {
    List<Format> all = new ArrayList<>();
    for (ModelFormat service :
        ServiceLoader.load(ModelFormat.class, ModelFormat.class.getClassLoader())) {
      all.add(new AddedFormat(service, source, options));
    }
    return all;
  }

  @Override
  public Certainty recognises(Head head) throws InputException {
    if (service.recognises(head.window(0))) {
      return Certainty.SURE;
    }
    // A licence or a description may fill the whole window.
    int start = head.placeOfFirstBut(line -> line.startsWith("%") || line.startsWith("//"));
    boolean likely =
        service.extensions().stream().anyMatch(one -> Head.hasExtension(source.name(), one))
            || (start > 0 && service.recognises(head.window(start)));
    return likely ? Certainty.LIKELY : Certainty.NONE;
  }

  @Override
  public boolean takesData() {
    return service.takesData();
  }

  @Override
  public Formula formula(Reading reading) throws IOException {
    return service.read(new TextInput(reading.lines()), source, options);
  }

  @Override
  public StepProblem steps(Reading reading) throws IOException {
    return service.readSteps(new TextInput(reading.lines()), source, options);
  }

  @Override
  public Formula theory(Reading reading) throws IOException {
    return service.readAbduction(new TextInput(reading.lines()), source, options).formula();
  }

  @Override
  public Optional<AbductionProblem> abduction(Reading reading) throws IOException {
    AbductionProblem problem =
        service.readAbduction(new TextInput(reading.lines()), source, options);
    return Optional.of(problem).filter(read -> !read.manifestations().isEmpty());
  }
}
