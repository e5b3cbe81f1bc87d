package io.github.textcat.benchmark;

import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Each thread's own way round 1,024 entries. */
@State(Scope.Thread)
public class Rotation {

    private int position;

    int next() {
        return position++ & 1023;
    }
}
