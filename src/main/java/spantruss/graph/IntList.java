package spantruss.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A growing list of ints. fastutil's would bring more than a megabyte of classes into the jar. */
public final class IntList {
    private int[] elements = new int[0];
    private int size;

    public static IntList of(IntStream values) {
        IntList list = new IntList();
        list.elements = values.toArray();
        list.size = list.elements.length;
        return list;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return elements[index];
    }

    public void add(int value) {
        if (size == elements.length) {
            elements = Arrays.copyOf(elements, size + size / 2 + 16);
        }
        elements[size++] = value;
    }

    public void clear() {
        size = 0;
    }

    /** Sets the size, and returns the array in which the caller puts all the elements anew. */
    public int[] refill(int newSize) {
        if (elements.length < newSize) {
            elements = new int[newSize + newSize / 4];
        }
        size = newSize;
        return elements;
    }

    public IntStream stream() {
        return Arrays.stream(elements, 0, size);
    }
}
