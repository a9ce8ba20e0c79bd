package spantruss.support;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Cuts the tries of every property test to the percentage in the system property {@code tries.percent}. jqwik finds it
 * through {@code META-INF/services}.
 */
public final class ShareOfTries implements AroundPropertyHook {
    private static final int PERCENT = Integer.getInteger("tries.percent", 100);

    /** The same share of a count, such as the least number of cases that all tries together must have met. */
    public static int of(int count) {
        return (int) Math.ceil(count * PERCENT / 100.0);
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyAttributes attributes = context.attributes();
        attributes.tries().ifPresent(tries -> attributes.setTries(of(tries)));
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
