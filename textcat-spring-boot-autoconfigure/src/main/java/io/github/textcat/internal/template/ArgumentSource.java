package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of call, by where each finds a placeholder's value. */
sealed interface ArgumentSource {

    /** Whether the key starts at one of the call's arguments. */
    boolean gives(Key key);

    /** The key's value, or {@link Arguments#ABSENT} if its placeholder is to stay as written. */
    @Nullable
    Object valueOf(Key key, Arguments call);

    /** A map, a record or a bean. */
    record ByName(Object holder) implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            return key.isNamed() && PropertyPath.startsAt(holder, key);
        }

        @Override
        public @Nullable Object valueOf(Key key, Arguments call) {
            Arguments.Element element = call.element();
            if (!key.isNamed()) {
                return Arguments.ABSENT;
            } else if (element != null && !call.isMessage() && key.type() != PlaceholderType.IF && !gives(key)) {
                throw new PlaceholderException(
                        key,
                        "has no argument. The element of this loop is called " + element.name + ".",
                        "Start the path with " + element.name + ", or pass the argument.");
            }
            return PropertyPath.follow(holder, key, 0, call);
        }
    }

    /** Values for {@code {0}} and {@code {}}. */
    record ByPosition(List<@Nullable Object> values) implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            return !key.isNamed() && key.index() < values.size();
        }

        @Override
        public @Nullable Object valueOf(Key key, Arguments call) {
            if (gives(key)) {
                return values.get(key.index());
            } else if (key.isNamed() || call.isMessage()) {
                return Arguments.ABSENT;
            }
            throw PlaceholderException.missing(key, values.size() + (values.size() == 1 ? " argument" : " arguments"));
        }

        /** The only value, which may turn out to have the names that the entry uses. */
        @Nullable
        Object lone() {
            return values.size() == 1 ? values.get(0) : null;
        }
    }

    /** The arguments of a bundle's method, for which {@code {}} is text. */
    record OfMethod(Signature signature, List<@Nullable Object> values) implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            if (signature.declares(key)) {
                return true;
            }
            Object lone = signature.names().size() == 1 ? Values.unwrap(parameter(0)) : null;
            return lone != null && PropertyPath.startsAt(lone, key);
        }

        @Override
        public @Nullable Object valueOf(Key key, Arguments call) {
            int parameter = signature.parameterFor(key);
            if (parameter >= 0) {
                return PropertyPath.follow(parameter(parameter), key, 1, call);
            } else if (key.name().isEmpty()) {
                return Arguments.ABSENT;
            } else if (signature.names().size() != 1 || !key.isNamed()) {
                throw PlaceholderException.missing(key, "the names " + signature.names());
            }
            Object lone = Values.unwrap(parameter(0));
            if (lone == null && key.type() != PlaceholderType.IF) {
                throw new PlaceholderException(
                        key, "can't be read: " + signature.names().get(0) + " is null.", "Pass a value.");
            }
            return PropertyPath.follow(lone, key, 0, call);
        }

        private @Nullable Object parameter(int number) {
            return values.get(signature.positions().get(number));
        }
    }

    /** A message with no arguments, in which everything but the includes stays as written. */
    record IncludesOnly() implements ArgumentSource {
        @Override
        public boolean gives(Key key) {
            return false;
        }

        @Override
        public Object valueOf(Key key, Arguments call) {
            return Arguments.ABSENT;
        }
    }
}
