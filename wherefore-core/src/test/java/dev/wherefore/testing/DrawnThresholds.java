package dev.wherefore.testing;

import dev.wherefore.internal.base.Threshold;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;

/**
 * Runs each try of a property, or of all properties of a class, under the thresholds that {@link
 * Thresholds#draw} gives for its first parameter, the seed.
 */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@AddLifecycleHook(value = DrawnThresholds.Hook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
public @interface DrawnThresholds {
  /** Sets the table before a try, and puts the defaults back after it. */
  final class Hook implements AroundTryHook {
    @Override
    public TryExecutionResult aroundTry(
        TryLifecycleContext context, TryExecutor aTry, List<Object> parameters) {
      Map<Threshold, Integer> values = Thresholds.draw(((Number) parameters.get(0)).longValue());
      TryExecutionResult[] result = new TryExecutionResult[1];
      Thresholds.with(values, () -> result[0] = aTry.execute(parameters));
      result[0].throwable().ifPresent(failure -> failure.addSuppressed(Thresholds.note(values)));
      return result[0];
    }
  }
}
