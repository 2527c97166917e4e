/* Finds out whether an element contains a match for a query. One walk answers all queries, and the
 * answers are cached in Node.holds. */
#include "repair/automaton/verbs.h"

static uint32_t matches_in_subtree(const Table *table, const Node *node) {
    const NameInfo *info = table_info(table, node->name);
    return info->wanted | (node->holds & info->entered);
}

static void fill_cache(const Table *table, Node *root) {
    root->holds = 0;
    Node *parent = root;
    for (Node *node = root->first;;) {
        if (node && node->first && !(node->flags & NODE_HOLDS_CACHED)) {
            node->holds = 0;
            parent = node;
            node = node->first;
        } else if (node) {
            parent->holds |= matches_in_subtree(table, node);
            node = node->next;
        } else {
            parent->flags |= NODE_HOLDS_CACHED;
            if (parent == root)
                return;
            node = parent;
            parent = node->parent;
        }
    }
}

bool node_holds(const Machine *machine, Node *node, unsigned query) {
    if (!(node->flags & NODE_HOLDS_CACHED))
        fill_cache(machine->table, node);
    return node->holds >> query & 1;
}

bool node_is_or_holds(const Machine *machine, Node *node, unsigned query) {
    const NameInfo *info = table_info(machine->table, node->name);
    return info->wanted >> query & 1 ||
           (info->entered >> query & 1 && node_holds(machine, node, query));
}
