;; The compiled form of `FieldKernels`. Each function gives what its plain loop gives, to the same bit.
;; Arrays are passed by their addresses. Run `npm run wasm` after a change.
(module
  (import "arena" "memory" (memory 0))

  ;; Two users at a time, in blocks of 32.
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

  ;; `inBlock` and `scanSamples`, for $count users.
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

  ;; With a divisor, $own holds the steps of a rough field, and with 0 the values of an exact one.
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
