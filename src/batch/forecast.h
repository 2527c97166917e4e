/* Whether --doctype any would keep a page that Strict leaves to review, for the summary. */
#ifndef BATCH_FORECAST_H
#define BATCH_FORECAST_H

#include "batch/sites.h"

/* Start one with NEW_FORECAST(). */
typedef struct Forecast {
    pthread_mutex_t lock; /* For loading. */
    bool is_loaded;
    Work work; /* The run's, but for its converter, which is NULL if it cannot be had. */
    Sites sites;
} Forecast;

#define NEW_FORECAST() ((Forecast){.lock = PTHREAD_MUTEX_INITIALIZER})

bool is_forecast_possible(const Request *request);

/* It writes nothing, and may be called on any thread. */
Prospect forecast_page(const Work *work, const Job *job, const Input *source);

void forecast_free(Forecast *forecast);

#endif
