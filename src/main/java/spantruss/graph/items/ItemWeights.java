package spantruss.graph.items;

import java.util.function.IntFunction;
import spantruss.arrays.RecordList;
import spantruss.job.Job;
import spantruss.job.RefusalException;

/** The weight of each item, by the item's number. An item that no tie gives a weight weighs 1. */
public final class ItemWeights {
    private final RecordList weights;
    private int conflicting = -1;
    private double otherWeight;

    public ItemWeights(Job job) {
        this.weights = new RecordList(job, 1);
    }

    /**
     * Records the weight that one tie gives its item, or NaN if the tie gives none. The first disagreement between two
     * ties is remembered for {@link #refuseConflicts}.
     */
    public void see(int item, double weight) {
        while (weights.size() <= item) {
            weights.add(Double.doubleToRawLongBits(Double.NaN));
        }
        if (Double.isNaN(given(item))) {
            weights.set(item, 0, Double.doubleToRawLongBits(weight));
        } else if (!Double.isNaN(weight) && weight != given(item) && conflicting < 0) {
            conflicting = item;
            otherWeight = weight;
        }
    }

    public double of(int item) {
        return item >= weights.size() || Double.isNaN(given(item)) ? 1 : given(item);
    }

    public void refuseConflicts(IntFunction<String> describeItem) {
        if (conflicting >= 0) {
            throw new RefusalException(
                    "weightProperty gives " + describeItem.apply(conflicting) + " the weights " + given(conflicting)
                            + " and " + otherWeight
                            + ", but an item has one weight. Give all its maps the same, or make pairs with source and target, which each have their own.");
        }
    }

    private double given(int item) {
        return Double.longBitsToDouble(weights.get(item, 0));
    }
}
