"""Consolidation of soft clay, whose stiffness and permeability change as it is compressed.

Read it in this order: `clay` is a layer; `cells` divides the layers and finds their state before loading; `skeleton`
gives the void ratio; `loading` is what acts on the ground; `flow` takes one step in time; `stepping` chooses the
steps; and `run` answers questions. The units are m, yr and kPa throughout.
"""
