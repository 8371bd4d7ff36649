package dev.wherefore.internal.ipasir;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The C functions of IPASIR, without their prefix {@code ipasir_}. */
interface Ipasir extends Library {
  int SATISFIABLE = 10;
  int UNSATISFIABLE = 20;

  /** Returns 1 to stop the search. */
  interface Terminate extends Callback {
    int invoke(@Nullable Pointer state);
  }

  /** Hears of a learned clause. */
  interface Learn extends Callback {
    void invoke(@Nullable Pointer state, Pointer clause);
  }

  Pointer init();

  void release(Pointer solver);

  void add(Pointer solver, int literalOrZero);

  void assume(Pointer solver, int literal);

  int solve(Pointer solver);

  int val(Pointer solver, int literal);

  int failed(Pointer solver, int literal);

  void setTerminate(Pointer solver, @Nullable Pointer state, Terminate terminate);

  void setLearn(Pointer solver, @Nullable Pointer state, int maxLength, Learn learn);
}
