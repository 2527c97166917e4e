/* transcribe decode|query LABEL: decodes each record of standard input, or encodes it as a query.
 * Records, in and out, follow a byte that gives their length. */
#include "repair/encoding/decode.h"
#include "repair/encoding/encoding.h"

#include <stdio.h>

typedef struct {
    Arena arena;
    bool is_query;
    const Encoding *encoding;
    Slice record;
} Job;

static void transcribe(void *context) {
    Job *job = context;
    Journal journal = {.arena = &job->arena};
    Buffer out = {.arena = &job->arena};
    if (job->is_query) {
        Source source = decode(&job->arena, SLICE("<p>"), job->encoding->name, &journal);
        encode_query(&out, &source, job->record);
    } else {
        buffer_add(&out, transcode(&job->arena, job->record, job->encoding, &journal).text);
    }
    putchar((int)out.length);
    fwrite(buffer_text(&out).at, 1, out.length, stdout);
}

int main(int argc, char **argv) {
    Job job = {.encoding = argc == 3 ? find_encoding(slice_of(argv[2])) : NULL};
    if (!job.encoding)
        return 2;
    job.is_query = strcmp(argv[1], "query") == 0;
    unsoup_status status = UNSOUP_OK;
    for (int length = 0; status == UNSOUP_OK && (length = getchar()) != EOF;) {
        char bytes[0x100];
        job.record = (Slice){bytes, fread(bytes, 1, (size_t)length, stdin)};
        status = arena_try(&job.arena, transcribe, &job);
        arena_reset(&job.arena);
    }
    arena_free(&job.arena);
    return status != UNSOUP_OK;
}
