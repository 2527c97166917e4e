/* A thread pool with no manager thread. Under one lock, each thread takes the next job from the
 * plan and passes on the finished ones. Jobs wait in a ring buffer, so memory does not grow with
 * their number. */
#define _GNU_SOURCE /* For sched_getaffinity(). */

#include "program/batch/plan.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

/* Enough that one long page seldom holds up the other threads. */
enum { SLOTS_PER_THREAD = 16 };

typedef struct {
    bool is_done;
    Job job;
} Slot;

typedef struct {
    Plan *plan;
    JobReceiver receive;
    void *context;
    pthread_mutex_t lock;
    pthread_cond_t has_room;
    Slot *slots;
    size_t slot_count;
    size_t planned, handed_over;
    bool is_closed;
} Pool;

static size_t usable_cores(void) {
#if defined(CPU_COUNT) && !defined(__EMSCRIPTEN__)
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return (size_t)CPU_COUNT(&cores);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

static Slot *take_slot(Pool *pool) {
    while (!pool->is_closed && pool->planned - pool->handed_over == pool->slot_count)
        pthread_cond_wait(&pool->has_room, &pool->lock);
    if (pool->is_closed)
        return NULL;
    Slot *slot = &pool->slots[pool->planned % pool->slot_count];
    if (!plan_next(pool->plan, &slot->job)) {
        pool->is_closed = true;
        return NULL;
    }
    pool->planned++;
    return slot;
}

static void hand_over(Pool *pool) {
    Slot *slot = NULL;
    while ((slot = &pool->slots[pool->handed_over % pool->slot_count])->is_done) {
        if (!pool->receive(&slot->job, pool->context))
            pool->is_closed = true;
        log_free(&slot->job.log);
        slot->is_done = false;
        pool->handed_over++;
        pthread_cond_broadcast(&pool->has_room);
    }
}

static void *run_jobs(void *context) {
    Pool *pool = context;
    pthread_mutex_lock(&pool->lock);
    for (Slot *slot = take_slot(pool); slot; slot = take_slot(pool)) {
        pthread_mutex_unlock(&pool->lock);
        pool->plan->run->do_job(pool->plan->run, &slot->job);
        pthread_mutex_lock(&pool->lock);
        slot->is_done = true;
        hand_over(pool);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

/* If a thread cannot be started, the others do its share. */
static void run_threads(Pool *pool, size_t threads) {
    pthread_t *others = calloc(threads, sizeof *others);
    size_t started = 0;
    while (others && started + 1 < threads &&
           pthread_create(&others[started], NULL, run_jobs, pool) == 0)
        started++;
    run_jobs(pool);
    while (started)
        pthread_join(others[--started], NULL);
    free(others);
}

bool pool_run(Plan *plan, size_t threads, JobReceiver receive, void *context) {
    threads = threads ? threads : usable_cores();
    Pool pool = {.plan = plan,
                 .receive = receive,
                 .context = context,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .has_room = PTHREAD_COND_INITIALIZER,
                 .slot_count = threads > 1 ? threads * SLOTS_PER_THREAD : 1};
    pool.slots = calloc(pool.slot_count, sizeof *pool.slots);
    if (!pool.slots)
        return false;
    run_threads(&pool, threads);
    free(pool.slots);
    return true;
}
