package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** The kinds of call, by where each finds the values that have no slot. */
sealed interface ArgumentSource {

    /** Whether the key starts at one of the call's arguments. */
    boolean gives(Key key);

    /** The value, or {@link Arguments#ABSENT} if its placeholder is to stay as written. */
    @Nullable
    Object valueOf(ValuePath path, Arguments call);

    /** A map, a record or a bean. */
    record ByName(Object holder) implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            return key.isNamed() && ValuePath.startsAt(holder, key);
        }

        @Override
        public @Nullable Object valueOf(ValuePath path, Arguments call) {
            Key key = path.key;
            if (!key.isNamed()) {
                return Arguments.ABSENT;
            }
            Names.Loop loop = path.names.innermost();
            if (loop != null && !call.isMessage() && key.type() != PlaceholderType.IF && !gives(key)) {
                throw new PlaceholderException(
                        key,
                        "has no argument. The element of this loop is called " + loop.element() + ".",
                        "Start the path with " + loop.element() + ", or pass the argument.");
            }
            return path.follow(holder, call);
        }
    }

    /** Values for {@code {0}} and {@code {}}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record ByPosition(@Nullable Object[] values) implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            return !key.isNamed() && key.index() < values.length;
        }

        @Override
        public @Nullable Object valueOf(ValuePath path, Arguments call) {
            if (path.position >= 0 && path.position < values.length) {
                return values[path.position];
            }
            Key key = path.key;
            if (key.isNamed() || call.isMessage()) {
                return Arguments.ABSENT;
            }
            throw PlaceholderException.missing(key, values.length + (values.length == 1 ? " argument" : " arguments"));
        }

        /** The only value, which may turn out to have the names that the entry uses. */
        @Nullable
        Object lone() {
            return values.length == 1 ? values[0] : null;
        }
    }

    /** The arguments of a bundle's method, for which {@code {}} is text. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record OfMethod(
            Names names, Signature.Types types, @Nullable Object[] values) implements ArgumentSource {
        Signature signature() {
            return requireNonNull(names.signature());
        }

        @Override
        public boolean gives(Key key) {
            Signature signature = signature();
            if (signature.declares(key)) {
                return true;
            }
            Object lone = signature.open()
                    ? Values.unwrap(values[signature.positions().get(0)])
                    : null;
            return lone != null && ValuePath.startsAt(lone, key);
        }

        /** Whatever a parameter could have has a slot, so this is asked only for what none has. */
        @Override
        public Object valueOf(ValuePath path, Arguments call) {
            if (path.key.name().isEmpty()) {
                return Arguments.ABSENT;
            }
            throw PlaceholderException.missing(
                    path.key, "the names " + signature().names());
        }
    }

    /** A message with no arguments, in which everything but the includes stays as written. */
    record IncludesOnly() implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            return false;
        }

        @Override
        public Object valueOf(ValuePath path, Arguments call) {
            return Arguments.ABSENT;
        }
    }
}
