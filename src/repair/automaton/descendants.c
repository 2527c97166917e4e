/* What an element holds, for all the watches at once. Each element is surveyed once. */
#include "repair/automaton/verbs.h"

static uint32_t seen_from_parent(const Table *table, const Node *node) {
    const NameInfo *info = table_info(table, node->name);
    return info->wanted | (node->holds & info->clear);
}

static void survey(const Table *table, Node *root) {
    root->holds = 0;
    Node *parent = root;
    for (Node *node = root->first;;) {
        if (node && node->first && !(node->flags & NODE_SURVEYED)) {
            node->holds = 0;
            parent = node;
            node = node->first;
        } else if (node) {
            parent->holds |= seen_from_parent(table, node);
            node = node->next;
        } else {
            parent->flags |= NODE_SURVEYED;
            if (parent == root)
                return;
            node = parent;
            parent = node->parent;
        }
    }
}

bool node_holds(const Machine *machine, Node *node, unsigned watch) {
    if (!(node->flags & NODE_SURVEYED))
        survey(machine->table, node);
    return node->holds >> watch & 1;
}

bool node_is_or_holds(const Machine *machine, Node *node, unsigned watch) {
    const NameInfo *info = table_info(machine->table, node->name);
    return info->wanted >> watch & 1 ||
           (info->clear >> watch & 1 && node_holds(machine, node, watch));
}
