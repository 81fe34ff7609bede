"""Handlers for all that a member says in private about rooms, extras and their budget.

A typed message goes from `private_text` to `next_steps`, and a tap to `tapping`. Both end in
`saving`, which goes on to the next of the `questions`. `steps` says where someone is in
answering by taps, and `typed_taps` lets them type a tap.
"""
