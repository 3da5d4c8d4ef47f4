;; The compiled form of `SweepKernels`. Each function gives what its plain loop gives, to the same bit,
;; several times as fast: there is no check of an index, and no branch for a minimum.
;; Arrays are passed by their addresses. Run `npm run wasm` after a change.
(module
  (import "arena" "memory" (memory 0))

  ;; Over the slots from $slot up to $slotCount.
  (func (export "sweep")
    (param $bySlot i32) (param $first i32) (param $neighbour i32) (param $length i32)
    (param $slot i32) (param $slotCount i32)
    (local $at i32) (local $end i32) (local $arc i32) (local $lastArc i32) (local $way v128)
    (local.set $at (i32.add (local.get $bySlot) (i32.shl (local.get $slot) (i32.const 3))))
    (local.set $end (i32.add (local.get $bySlot) (i32.shl (local.get $slotCount) (i32.const 3))))
    (local.set $first (i32.add (local.get $first) (i32.shl (local.get $slot) (i32.const 2))))
    (block $done (loop $slots
      (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
      (local.set $way (v128.load64_zero (local.get $at)))
      (local.set $lastArc (i32.load offset=4 (local.get $first)))
      (if (i32.lt_u (local.get $arc) (local.get $lastArc)) (then (loop $arcs
        (local.set $way (f64x2.pmin (local.get $way) (f64x2.add
          (v128.load64_zero
            (i32.add (local.get $bySlot) (i32.shl (i32.load (local.get $neighbour)) (i32.const 3))))
          (v128.load64_zero (local.get $length)))))
        (local.set $neighbour (i32.add (local.get $neighbour) (i32.const 4)))
        (local.set $length (i32.add (local.get $length) (i32.const 8)))
        (local.set $arc (i32.add (local.get $arc) (i32.const 1)))
        (br_if $arcs (i32.lt_u (local.get $arc) (local.get $lastArc))))))
      (v128.store64_lane 0 (local.get $at) (local.get $way))
      (local.set $at (i32.add (local.get $at) (i32.const 8)))
      (local.set $first (i32.add (local.get $first) (i32.const 4)))
      (br $slots))))

  ;; From the word of open ranks at $word down to the one at $open.
  (func (export "climb")
    (param $bySlot i32) (param $first i32) (param $neighbour i32) (param $length i32)
    (param $byRank i32) (param $slotOfRank i32) (param $open i32) (param $word i32)
    (param $coreSize i32) (param $far f64)
    (local $bit i32) (local $rank i32) (local $above i32) (local $at i32) (local $arc i32)
    (local $lastArc i32) (local $way v128)
    (loop $words
      (block $empty (loop $ranks
        (br_if $empty (i32.eqz (i32.load (local.get $word))))
        (local.set $bit (i32.sub (i32.const 31) (i32.clz (i32.load (local.get $word)))))
        (i32.store (local.get $word)
          (i32.xor (i32.load (local.get $word)) (i32.shl (i32.const 1) (local.get $bit))))
        (local.set $rank
          (i32.add (i32.shl (i32.sub (local.get $word) (local.get $open)) (i32.const 3)) (local.get $bit)))
        (local.set $at (i32.add (local.get $byRank) (i32.shl (local.get $rank) (i32.const 3))))
        (local.set $way (v128.load64_zero (local.get $at)))
        (f64.store (local.get $at) (local.get $far))
        (local.set $at (i32.shl (local.get $rank) (i32.const 2)))
        (v128.store64_lane 0
          (i32.add (local.get $bySlot)
            (i32.shl (i32.load (i32.add (local.get $slotOfRank) (local.get $at))) (i32.const 3)))
          (local.get $way))
        (br_if $ranks (i32.lt_u (local.get $rank) (local.get $coreSize)))
        (local.set $arc (i32.load (i32.add (local.get $first) (local.get $at))))
        (local.set $lastArc (i32.load offset=4 (i32.add (local.get $first) (local.get $at))))
        (loop $arcs
          (br_if $ranks (i32.ge_u (local.get $arc) (local.get $lastArc)))
          (local.set $above
            (i32.load (i32.add (local.get $neighbour) (i32.shl (local.get $arc) (i32.const 2)))))
          (local.set $at (i32.add (local.get $byRank) (i32.shl (local.get $above) (i32.const 3))))
          (v128.store64_lane 0 (local.get $at) (f64x2.pmin (v128.load64_zero (local.get $at))
            (f64x2.add (local.get $way)
              (v128.load64_zero (i32.add (local.get $length) (i32.shl (local.get $arc) (i32.const 3)))))))
          (local.set $at
            (i32.add (local.get $open) (i32.shl (i32.shr_u (local.get $above) (i32.const 5)) (i32.const 2))))
          (i32.store (local.get $at)
            (i32.or (i32.load (local.get $at)) (i32.shl (i32.const 1) (local.get $above))))
          (local.set $arc (i32.add (local.get $arc) (i32.const 1)))
          (br $arcs))))
      (local.set $word (i32.sub (local.get $word) (i32.const 4)))
      (br_if $words (i32.gt_u (i32.add (local.get $word) (i32.const 4)) (local.get $open)))))

  (func (export "sweepNear")
    (param $bySlot i32) (param $first i32) (param $neighbour i32) (param $length i32)
    (param $allowance i32) (param $slotCount i32)
    (local $slot i32) (local $at i32) (local $arc i32) (local $lastArc i32) (local $way v128)
    (loop $slots
      (local.set $at (i32.shl (local.get $slot) (i32.const 3)))
      (block $next
        (br_if $next (f64.gt (f64.load (i32.add (local.get $bySlot) (local.get $at)))
          (f64.load (i32.add (local.get $allowance) (local.get $at)))))
        (local.set $way (v128.load64_zero (i32.add (local.get $bySlot) (local.get $at))))
        (local.set $at (i32.add (local.get $first) (i32.shl (local.get $slot) (i32.const 2))))
        (local.set $arc (i32.load (local.get $at)))
        (local.set $lastArc (i32.load offset=4 (local.get $at)))
        (loop $arcs
          (br_if $next (i32.ge_u (local.get $arc) (local.get $lastArc)))
          (local.set $at (i32.add (local.get $bySlot) (i32.shl
            (i32.load (i32.add (local.get $neighbour) (i32.shl (local.get $arc) (i32.const 2))))
            (i32.const 3))))
          (v128.store64_lane 0 (local.get $at) (f64x2.pmin (v128.load64_zero (local.get $at))
            (f64x2.add (local.get $way)
              (v128.load64_zero (i32.add (local.get $length) (i32.shl (local.get $arc) (i32.const 3)))))))
          (local.set $arc (i32.add (local.get $arc) (i32.const 1)))
          (br $arcs)))
      (local.set $slot (i32.add (local.get $slot) (i32.const 1)))
      (br_if $slots (i32.lt_u (local.get $slot) (local.get $slotCount))))))
