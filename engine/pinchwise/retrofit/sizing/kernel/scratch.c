/* Memory for one call of the kernel, which is given back all at once. */

#include <stdlib.h>

#include "kernel.h"

enum { BLOCK_BYTES = 60000 };

struct Block {
    Block *earlier;
    double memory[];
};

void *take(Scratch *scratch, size_t bytes) {
    bytes = (bytes / sizeof(double) + 1) * sizeof(double);
    if (bytes > scratch->left) {
        size_t size = bytes > BLOCK_BYTES ? bytes : BLOCK_BYTES;
        Block *block = malloc(sizeof(Block) + size);
        if (!block) longjmp(scratch->escape, 1);
        block->earlier = scratch->last;
        scratch->last = block;
        scratch->left = size;
    }
    scratch->left -= bytes;
    return memset((char *)scratch->last->memory + scratch->left, 0, bytes);
}

int with_scratch(int (*work)(void *arguments, Scratch *scratch), void *arguments) {
    /* On the heap, since a local that changes is undefined after a jump. */
    Scratch *scratch = calloc(1, sizeof(Scratch));
    if (!scratch) return OUT_OF_MEMORY;
    volatile int result = OUT_OF_MEMORY;
    if (!setjmp(scratch->escape)) result = work(arguments, scratch);
    while (scratch->last) {
        Block *block = scratch->last;
        scratch->last = block->earlier;
        free(block);
    }
    free(scratch);
    return result;
}
