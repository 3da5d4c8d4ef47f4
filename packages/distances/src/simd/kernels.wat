;; The innermost loops of the searches. Each does what the TypeScript function that it names does,
;; to the same bit, several times as fast: there is no check of an index, and no branch for a minimum.
;; Arrays are passed by their addresses. `npm test -- -u` compiles this file into kernel-code.ts.
(module
  (import "arena" "memory" (memory 0))

  ;; `UserDistances.sweep`, over the slots from $slot up to $slotCount.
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

  ;; `UserDistances.climb`, from the word of open ranks at $word down to the one at $open.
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

  ;; A `NearSweep`: from each slot that is within its allowance, it follows the arcs down. This one has
  ;; no plain form: the full sweep stands in for it, and agrees wherever a user is within its limit.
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
      (br_if $slots (i32.lt_u (local.get $slot) (local.get $slotCount)))))

  ;; `FieldMaker.exact`, two users at a time, in blocks of 32.
  (func (export "relativeField")
    (param $ofUser i32) (param $range i32) (param $sample i32)
    (param $bySlot i32) (param $slotOfUser i32) (param $limits i32) (param $reference i32)
    (param $blocks i32)
    (local $at i32) (local $end i32) (local $pair v128) (local $least v128) (local $greatest v128)
    (loop $blocks
      (local.set $least (v128.const f64x2 inf inf))
      (local.set $greatest (v128.const f64x2 -inf -inf))
      (local.set $end (i32.add (local.get $at) (i32.const 256)))
      (loop $users
        (local.set $pair (v128.load64_lane 1
          (i32.add (local.get $bySlot) (i32.shl (i32.load offset=4 (local.get $slotOfUser)) (i32.const 3)))
          (v128.load64_zero
            (i32.add (local.get $bySlot) (i32.shl (i32.load (local.get $slotOfUser)) (i32.const 3))))))
        (local.set $pair (f64x2.sub
          (f64x2.pmin (local.get $pair) (v128.load (i32.add (local.get $limits) (local.get $at))))
          (v128.load (i32.add (local.get $reference) (local.get $at)))))
        (v128.store (i32.add (local.get $ofUser) (local.get $at)) (local.get $pair))
        (local.set $least (f64x2.pmin (local.get $least) (local.get $pair)))
        (local.set $greatest (f64x2.pmax (local.get $greatest) (local.get $pair)))
        (local.set $slotOfUser (i32.add (local.get $slotOfUser) (i32.const 8)))
        (local.set $at (i32.add (local.get $at) (i32.const 16)))
        (br_if $users (i32.lt_u (local.get $at) (local.get $end))))
      (f64.store (local.get $range)
        (f64.min (f64x2.extract_lane 0 (local.get $least)) (f64x2.extract_lane 1 (local.get $least))))
      (f64.store offset=8 (local.get $range)
        (f64.max (f64x2.extract_lane 0 (local.get $greatest)) (f64x2.extract_lane 1 (local.get $greatest))))
      (f64.store (local.get $sample)
        (f64.load (i32.sub (i32.add (local.get $ofUser) (local.get $at)) (i32.const 128))))
      (local.set $range (i32.add (local.get $range) (i32.const 16)))
      (local.set $sample (i32.add (local.get $sample) (i32.const 8)))
      (br_if $blocks (local.tee $blocks (i32.sub (local.get $blocks) (i32.const 1))))))

  ;; `countSteps`.
  (func (export "countSteps")
    (param $steps i32) (param $ofUser i32) (param $range i32) (param $blocks i32) (param $divisor f64)
    (local $end i32) (local $least v128) (local $step v128) (local $pair v128)
    (loop $blocks
      (local.set $least (v128.load64_splat (local.get $range)))
      ;; A block of equal values has the step 0, and 0 / 0 is cut to 0.
      (local.set $step (call $stepOf (local.get $range) (local.get $divisor)))
      (local.set $end (i32.add (local.get $steps) (i32.const 32)))
      (loop $users
        (local.set $pair (i32x4.trunc_sat_f64x2_s_zero
          (f64x2.div (f64x2.sub (v128.load (local.get $ofUser)) (local.get $least)) (local.get $step))))
        (v128.store8_lane 0 (local.get $steps) (local.get $pair))
        (v128.store8_lane offset=1 4 (local.get $steps) (local.get $pair))
        (local.set $ofUser (i32.add (local.get $ofUser) (i32.const 16)))
        (local.set $steps (i32.add (local.get $steps) (i32.const 2)))
        (br_if $users (i32.lt_u (local.get $steps) (local.get $end))))
      (local.set $range (i32.add (local.get $range) (i32.const 16)))
      (br_if $blocks (local.tee $blocks (i32.sub (local.get $blocks) (i32.const 1))))))

  ;; `inBlock` and `guessWeightWithin`, for $count users.
  (func $weightAmong (export "weightAmong")
    (param $own i32) (param $rival i32) (param $weight i32) (param $count i32) (param $margin f64)
    (result f64)
    (local $sum v128) (local $margins v128)
    (local.set $margins (f64x2.splat (local.get $margin)))
    (block $done (loop $users
      (br_if $done (i32.lt_u (local.get $count) (i32.const 2)))
      (local.set $sum (f64x2.add (local.get $sum) (v128.and (v128.load (local.get $weight))
        (f64x2.le (v128.load (local.get $own))
          (f64x2.add (v128.load (local.get $rival)) (local.get $margins))))))
      (local.set $own (i32.add (local.get $own) (i32.const 16)))
      (local.set $rival (i32.add (local.get $rival) (i32.const 16)))
      (local.set $weight (i32.add (local.get $weight) (i32.const 16)))
      (local.set $count (i32.sub (local.get $count) (i32.const 2)))
      (br $users)))
    (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum)))
    ;; An odd count leaves one user.
    (if (result f64) (local.get $count)
      (then (select (f64.load (local.get $weight)) (f64.const 0)
        (f64.le (f64.load (local.get $own)) (f64.add (f64.load (local.get $rival)) (local.get $margin)))))
      (else (f64.const 0)))
    (f64.add))

  ;; `inRoughBlock`.
  (func $inRoughBlock
    (param $steps i32) (param $rival i32) (param $weight i32) (param $step v128) (param $limit v128)
    (result f64)
    (local $end i32) (local $sum v128)
    (local.set $end (i32.add (local.get $steps) (i32.const 32)))
    (loop $users
      (local.set $sum (f64x2.add (local.get $sum) (v128.and (v128.load (local.get $weight))
        (f64x2.le
          (f64x2.sub
            (f64x2.mul (local.get $step) (f64x2.convert_low_i32x4_s
              (i32x4.extend_low_i16x8_u (v128.load8x8_u (local.get $steps)))))
            (v128.load (local.get $rival)))
          (local.get $limit)))))
      (local.set $rival (i32.add (local.get $rival) (i32.const 16)))
      (local.set $weight (i32.add (local.get $weight) (i32.const 16)))
      (local.set $steps (i32.add (local.get $steps) (i32.const 2)))
      (br_if $users (i32.lt_u (local.get $steps) (local.get $end))))
    (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum))))

  ;; `scan`. With a divisor, $own holds the steps of a rough field, and with 0 the values of an exact one.
  (func (export "scan")
    (param $own i32) (param $ownRange i32) (param $rival i32) (param $rivalRange i32)
    (param $ofUser i32) (param $ofBlock i32) (param $blocks i32) (param $margin f64) (param $divisor f64)
    (result f64)
    (local $at i32) (local $sum f64)
    (loop $blocks
      (block $next
        (br_if $next (f64.gt (f64.load (local.get $ownRange))
          (f64.add (f64.load offset=8 (local.get $rivalRange)) (local.get $margin))))
        (local.set $sum (f64.add (local.get $sum)
          (if (result f64)
            (f64.le (f64.load offset=8 (local.get $ownRange))
              (f64.add (f64.load (local.get $rivalRange)) (local.get $margin)))
            (then (f64.load (local.get $ofBlock)))
            (else (if (result f64) (f64.eq (local.get $divisor) (f64.const 0))
              (then (call $weightAmong
                (i32.add (local.get $own) (local.get $at))
                (i32.add (local.get $rival) (local.get $at))
                (i32.add (local.get $ofUser) (local.get $at))
                (i32.const 32) (local.get $margin)))
              (else (call $inRoughBlock
                (i32.add (local.get $own) (i32.shr_u (local.get $at) (i32.const 3)))
                (i32.add (local.get $rival) (local.get $at))
                (i32.add (local.get $ofUser) (local.get $at))
                (call $stepOf (local.get $ownRange) (local.get $divisor))
                (f64x2.splat (f64.sub (local.get $margin) (f64.load (local.get $ownRange))))))))))))
      (local.set $at (i32.add (local.get $at) (i32.const 256)))
      (local.set $ownRange (i32.add (local.get $ownRange) (i32.const 16)))
      (local.set $rivalRange (i32.add (local.get $rivalRange) (i32.const 16)))
      (local.set $ofBlock (i32.add (local.get $ofBlock) (i32.const 8)))
      (br_if $blocks (local.tee $blocks (i32.sub (local.get $blocks) (i32.const 1)))))
    (local.get $sum))

  ;; `stepOf`, in both lanes.
  (func $stepOf (param $range i32) (param $divisor f64) (result v128)
    (f64x2.splat (f64.mul (local.get $divisor) (f64.ceil (f64.div
      (f64.sub (f64.load offset=8 (local.get $range)) (f64.load (local.get $range)))
      (f64.mul (f64.const 255) (local.get $divisor))))))))
