/* An image's size, from the first bytes of its file. */
#ifndef SITE_IMAGE_H
#define SITE_IMAGE_H

#include "base/slice.h"

/* In pixels; both are 0 unless it is a GIF, PNG or JPEG. */
typedef struct {
    unsigned width, height;
} ImageSize;

ImageSize image_size(Slice bytes);

#endif
