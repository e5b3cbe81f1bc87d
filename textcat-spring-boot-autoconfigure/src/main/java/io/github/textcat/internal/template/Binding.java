package io.github.textcat.internal.template;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a text, bound to the names that its callers give. It is made at the first such call, and has a
 * {@link ValuePath} for each key. So later calls search for no name, except in a map or an object of unknown type.
 */
final class Binding {
    final Names names;
    final Template template;

    /** Whether the text has a tentative type that this reading leaves as text. */
    final boolean isVariant;

    /** The slots that the parameters and the deepest loops need. */
    final int slots;

    /** The tentative keys that only a call can answer for. If it lacks one, it needs another reading. */
    final Key[] openKeys;

    private final ValuePath[] paths;

    Binding(Outline outline, Names names, boolean isVariant, List<Key> openKeys) {
        this.names = names;
        this.template = outline.template;
        this.isVariant = isVariant;
        this.paths = new ValuePath[outline.keys];
        int most = names.slots();
        for (ArgumentUse use : outline.uses()) {
            Names here = namesIn(use.within());
            paths[use.key().number()] = new ValuePath(use.key(), here);
            most = Math.max(most, use.element() == null ? 0 : here.slots() + 1);
        }
        this.slots = most;
        this.openKeys = openKeys.toArray(new Key[0]);
    }

    /** The owner of a branch comes before the placeholders inside it, so its path is already made. */
    private Names namesIn(ArgumentUse.@Nullable Branch branch) {
        if (branch == null) {
            return names;
        }
        ArgumentUse owner = branch.owner();
        Names around = paths[owner.key().number()].names;
        return branch.selector().equals(owner.element()) ? around.inLoop(branch.selector(), owner.key()) : around;
    }

    ValuePath path(int keyNumber) {
        return paths[keyNumber];
    }
}
